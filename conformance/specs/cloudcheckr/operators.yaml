dialect: cloudcheckr
basis: ruling
cases:
  - name: multiply
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '6 * 7'
    expect: {value: '42'}
  - name: divide
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '7 / 2'
    expect: {value: '3.5'}
  - name: modulo
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '7 % 4'
    expect: {value: '3'}
  - name: add
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 + 3'
    expect: {value: '5'}
  - name: subtract
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 - 3'
    expect: {value: '-1'}
  - name: less
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 < 2, 2 < 2, 3 < 2)'
    expect: {value: '100'}
  - name: less_or_equal
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 <= 2, 2 <= 2, 3 <= 2)'
    expect: {value: '110'}
  - name: greater
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 > 2, 2 > 2, 3 > 2)'
    expect: {value: '001'}
  - name: greater_or_equal
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 >= 2, 2 >= 2, 3 >= 2)'
    expect: {value: '011'}
  - name: equal
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 == 2, 2 == 2, 3 == 2)'
    expect: {value: '010'}
  - name: not_equal
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(1 != 2, 2 != 2, 3 != 2)'
    expect: {value: '101'}
  - name: matches
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(abc =~ /^abc$/, abc =~ /x/)'
    expect: {value: '10'}
  - name: does_not_match
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(abc !~ /^abc$/, abc !~ /x/)'
    expect: {value: '01'}
  - name: and
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(0 && 0, 0 && 1, 1 && 0, 1 && 1)'
    expect: {value: '0001'}
  - name: or
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(0 || 0, 0 || 1, 1 || 0, 1 || 1)'
    expect: {value: '0111'}
  - name: not
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@CONCAT(!0, !1)'
    expect: {value: '10'}
  - name: not_before_multiplication
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '!0 * 5'
    expect: {value: '5'}
  - name: multiplication_before_addition
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 + 3 * 4'
    expect: {value: '14'}
  - name: modulo_before_subtraction
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '10 - 7 % 4'
    expect: {value: '7'}
  - name: addition_before_order
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '3 < 1 + 4'
    expect: {value: '1'}
  - name: order_before_equality
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '0 == 1 < 0'
    expect: {value: '1'}
  - name: addition_before_matching
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '5 + 5 =~ /^10$/'
    expect: {value: '1'}
  - name: equality_before_and
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 && 2 == 2'
    expect: {value: '1'}
  - name: and_before_or
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '1 || 0 && 0'
    expect: {value: '1'}
  - name: parentheses_override
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '(2 + 3) * 4'
    expect: {value: '20'}
  - name: parentheses_around_or
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '(1 || 0) && 0'
    expect: {value: '0'}
  - name: subtraction_from_the_left
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '10 - 4 - 3'
    expect: {value: '3'}
  - name: division_from_the_left
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '100 / 10 / 5'
    expect: {value: '2'}
  - name: one_level_from_the_left
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 * 7 % 4'
    expect: {value: '2'}
  - name: order_from_the_left
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '3 > 2 > 1'
    expect: {value: '0'}
  - name: equality_from_the_left
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 == 2 == 1'
    expect: {value: '1'}
  - name: equality_then_matching
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '2 == 2 =~ /^1$/'
    expect: {value: '1'}
  - name: matching_then_equality
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: 'a =~ /b/ == 0'
    expect: {value: '1'}
