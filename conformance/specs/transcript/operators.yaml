dialect: transcript
basis: ruling
cases:
  - name: multiply
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '6 * 7'
    expect: {value: '42'}
  - name: divide
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '7 / 2'
    expect: {value: '3.5'}
  - name: modulo
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '7 % 4'
    expect: {value: '3'}
  - name: add
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 + 3'
    expect: {value: '5'}
  - name: subtract
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 - 3'
    expect: {value: '-1'}
  - name: less
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 < 2, 2 < 2, 3 < 2)'
    expect: {value: '100'}
  - name: less_or_equal
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 <= 2, 2 <= 2, 3 <= 2)'
    expect: {value: '110'}
  - name: greater
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 > 2, 2 > 2, 3 > 2)'
    expect: {value: '001'}
  - name: greater_or_equal
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 >= 2, 2 >= 2, 3 >= 2)'
    expect: {value: '011'}
  - name: equal
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 == 2, 2 == 2, 3 == 2)'
    expect: {value: '010'}
  - name: not_equal
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(1 != 2, 2 != 2, 3 != 2)'
    expect: {value: '101'}
  - name: matches
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(abc =~ /^abc$/, abc =~ /x/)'
    expect: {value: '10'}
  - name: does_not_match
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(abc !~ /^abc$/, abc !~ /x/)'
    expect: {value: '01'}
  - name: and
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(0 && 0, 0 && 1, 1 && 0, 1 && 1)'
    expect: {value: '0001'}
  - name: or
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(0 || 0, 0 || 1, 1 || 0, 1 || 1)'
    expect: {value: '0111'}
  - name: not
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(!0, !1)'
    expect: {value: '10'}
  - name: not_before_multiplication
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '!0 * 5'
    expect: {value: '5'}
  - name: multiplication_before_addition
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 + 3 * 4'
    expect: {value: '14'}
  - name: modulo_before_subtraction
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '10 - 7 % 4'
    expect: {value: '7'}
  - name: addition_before_order
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '3 < 1 + 4'
    expect: {value: '1'}
  - name: order_before_equality
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '0 == 1 < 0'
    expect: {value: '1'}
  - name: addition_before_matching
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '5 + 5 =~ /^10$/'
    expect: {value: '1'}
  - name: equality_before_and
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 && 2 == 2'
    expect: {value: '1'}
  - name: and_before_or
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '1 || 0 && 0'
    expect: {value: '1'}
  - name: parentheses_override
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '(2 + 3) * 4'
    expect: {value: '20'}
  - name: parentheses_around_or
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '(1 || 0) && 0'
    expect: {value: '0'}
  - name: subtraction_from_the_left
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '10 - 4 - 3'
    expect: {value: '3'}
  - name: division_from_the_left
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '100 / 10 / 5'
    expect: {value: '2'}
  - name: one_level_from_the_left
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 * 7 % 4'
    expect: {value: '2'}
  - name: order_from_the_left
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '3 > 2 > 1'
    expect: {value: '0'}
  - name: equality_from_the_left
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 == 2 == 1'
    expect: {value: '1'}
  - name: equality_then_matching
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2 == 2 =~ /^1$/'
    expect: {value: '1'}
  - name: matching_then_equality
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'a =~ /b/ == 0'
    expect: {value: '1'}
  - name: minus_binds_like_not
    expression: '-2 * -3 + -1'
    expect: {value: '5'}
  - name: minus_before_remainder
    expression: '-7 % 3'
    expect: {value: '-1'}
  - name: remainder_by_a_negative
    expression: '7 % -3'
    expect: {value: '1'}
  - name: remainder_of_a_fraction
    expression: '5.5 % 2'
    expect: {value: '1.5'}
  - name: double_minus
    expression: '1--1'
    expect: {value: '2'}
  - name: plus_makes_a_number
    expression: '+007'
    expect: {value: '7'}
  - name: minus_apart_from_its_operand
    expression: '- 5'
    expect: {value: '-5'}
  - name: double_not
    expression: '!!7'
    expect: {value: '1'}
  - name: not_before_equality
    expression: '!1 == 2'
    expect: {value: '0'}
  - name: not_of_a_negative
    expression: '!-1'
    expect: {value: '0'}
  - name: minus_of_not
    expression: '-!0'
    expect: {value: '-1'}
  - name: no_spaces
    expression: '1+2*3==7&&4>=4||0'
    expect: {value: '1'}
  - name: less_than_a_negative
    expression: '1<-2'
    expect: {value: '0'}
  - name: unequal_to_not
    expression: '1!=!1'
    expect: {value: '1'}
  - name: plus_never_joins
    expression: '"1" + "2"'
    expect: {value: '3', warnings: []}
  - name: plus_on_words
    expression: 'a + b'
    expect: {value: '0', warnings: [text-as-zero]}
  - name: leading_number_counts
    expression: '"5GB" * 2'
    expect: {value: '10', warnings: [text-as-prefix]}
  - name: quoted_minus
    expression: '"7"-1'
    expect: {value: '6', warnings: []}
  - name: truth_is_a_number
    expression: '(2 > 1) + (3 > 1)'
    expect: {value: '2'}
  - name: and_gives_one
    expression: '5 && abc'
    expect: {value: '1'}
  - name: or_gives_one
    expression: '0 || abc'
    expect: {value: '1'}
  - name: division_by_zero
    expression: '5 / 0'
    expect: {value: '0', warnings: [division-by-zero]}
  - name: remainder_by_zero
    expression: '5 % 0'
    expect: {value: '0', warnings: [division-by-zero]}
  - name: division_by_a_blank
    expression: '5 / [n]'
    columns: {'n': ''}
    expect: {value: '0', warnings: [division-by-zero]}
  - name: and_stops_early
    expression: '0 && 1 / 0'
    expect: {value: '0', warnings: []}
  - name: or_stops_early
    expression: '1 || @DATEADD(x, 1)'
    expect: {value: '1'}
  - name: a_cell_stops_it_too
    expression: '[a] > 0 && @DATEADD(x, 1)'
    columns: {a: '0'}
    expect: {value: '0'}
  - name: and_goes_on
    expression: '1 && @DATEADD(x, 1)'
    expect: {error: invalid-date}
  - name: a_constant_shuts_out_a_variable
    expression: '0 && ${nope}'
    expect: {value: '0'}
  - name: a_constant_shuts_out_a_column
    expression: '1 || [nope]'
    expect: {value: '1'}
  - name: a_function_shuts_out_a_column
    expression: '@COLUMN_EXISTS(b) && [b] > 0'
    columns: {a: '1'}
    expect: {value: '0'}
  - name: a_cell_shuts_out_no_name
    expression: '[a] == 1 || [nope]'
    columns: {a: '1'}
    expect: {error: unknown-column}
  - name: nothing_shuts_out_a_wrong_call
    expression: '0 && @NOPE(1)'
    expect: {error: unknown-function}
