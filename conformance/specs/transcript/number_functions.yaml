dialect: transcript
basis: ruling
cases:
  - name: min_needs_two_arguments
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@MIN(1)'
    expect: {error: argument-count, error_contains: 'at least 2'}
  - name: max_needs_two_arguments
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@MAX(1)'
    expect: {error: argument-count}
  - name: round_a_half_away_from_zero
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(@ROUND(2.5), " ", @ROUND(-2.5))'
    expect: {value: '3 -3'}
  - name: min_is_by_value
    expression: '@MIN("10", "9")'
    expect: {value: '9'}
  - name: min_gives_a_computed_number
    expression: '@MIN(01.50, 2)'
    expect: {value: '1.5'}
  - name: max_of_text
    expression: '@MAX(-1, abc)'
    expect: {value: '0', warnings: [text-as-zero]}
  - name: max_of_a_prefix_with_an_exponent
    expression: '@MAX(1, "2e3x")'
    expect: {value: '2000', warnings: [text-as-prefix]}
  - name: max_of_a_blank
    expression: '@MAX([a], -1)'
    columns: {a: ''}
    expect: {value: '0', warnings: []}
  - name: many_arguments
    expression: '@MAX(1, 2, 3, 4, 9, 6, 7)'
    expect: {value: '9'}
  - name: max_is_exact
    expression: '@MAX(12345678901234567890123, 12345678901234567890124)'
    expect: {value: '12345678901234567890124'}
  - name: round_is_decimal
    expression: '@ROUND(2.675, 2)'
    expect: {value: '2.68'}
  - name: round_only_once
    expression: '@ROUND(0.4449, 2)'
    expect: {value: '0.44'}
  - name: round_carries
    expression: '@ROUND(9.995, 2)'
    expect: {value: '10'}
  - name: round_adds_no_zeros
    expression: '@ROUND(1.5, 3)'
    expect: {value: '1.5'}
  - name: round_to_no_minus_zero
    expression: '@ROUND(-0.4)'
    expect: {value: '0'}
  - name: round_to_hundreds
    expression: '@ROUND(-1250, -2)'
    expect: {value: '-1300'}
  - name: round_digits_are_truncated
    expression: '@ROUND(1.255, 2.9)'
    expect: {value: '1.26'}
  - name: round_to_very_many_digits
    expression: '@ROUND(1.5, 1e30)'
    expect: {value: '1.5'}
  - name: round_to_very_few_digits
    expression: '@ROUND(1.5, -1e30)'
    expect: {value: '0'}
  - name: round_needs_an_argument
    expression: '@ROUND()'
    expect: {error: argument-count, error_contains: '@ROUND(number [, digits])'}
