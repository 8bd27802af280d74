dialect: transcript
basis: ruling
cases:
  - name: tenths_add_up
    expression: '0.1 + 0.2 == 0.3'
    expect: {value: '1'}
  - name: cents_multiply
    expression: '19.99 * 3'
    expect: {value: '59.97'}
  - name: no_trailing_zeros
    expression: '1.50 + 1.50'
    expect: {value: '3'}
  - name: no_exponent_when_large
    expression: '1e21 * 1'
    expect: {value: '1000000000000000000000'}
  - name: no_exponent_when_small
    expression: '1e-7 * 1'
    expect: {value: '0.0000001'}
  - name: fourteen_decimals
    expression: '1 / 3'
    expect: {value: '0.33333333333333'}
  - name: the_last_decimal_is_rounded
    expression: '2 / 3'
    expect: {value: '0.66666666666667'}
  - name: a_half_goes_away_from_zero
    expression: '-0.000000000000005 * 1'
    expect: {value: '-0.00000000000001'}
  - name: never_minus_zero
    expression: '-1e-20 * 1'
    expect: {value: '0'}
  - name: minus_zero
    expression: '-0'
    expect: {value: '0'}
  - name: printing_does_not_round_the_value
    expression: '1e-20 * 1e20'
    expect: {value: '1'}
  - name: a_quotient_has_thirty_digits
    expression: '1 / 3 == 0.333333333333333333333333333333'
    expect: {value: '1'}
  - name: a_large_quotient_has_sixteen_decimals
    expression: '1e20 / 3 == 33333333333333333333.3333333333333333'
    expect: {value: '1'}
  - name: a_third_times_three_prints_as_one
    expression: '1 / 3 * 3'
    expect: {value: '1'}
  - name: a_third_times_three_is_not_one
    expression: '1 / 3 * 3 == 1'
    expect: {value: '0'}
  - name: bytes_to_gibibytes
    expression: '5368709120/1024/1024/1024'
    expect: {value: '5'}
  - name: past_doubles
    expression: '9007199254740992 + 1'
    expect: {value: '9007199254740993'}
  - name: past_machine_words
    expression: '99999999999999999999 * 99999999999999999999'
    expect: {value: '9999999999999999999800000000000000000001'}
  - name: remainder_of_a_large_number
    expression: '1e40 % 7'
    expect: {value: '4'}
  - name: the_largest_exponent
    expression: '1e400 / 1e399'
    expect: {value: '10'}
  - name: overflow
    expression: '1e400 * 10'
    expect: {error: overflow}
  - name: overflow_by_division
    expression: '1e400 / 0.1'
    expect: {error: overflow}
  - name: a_literal_too_large_for_arithmetic
    expression: '1e401 + 0'
    expect: {error: overflow}
  - name: a_cell_too_small_for_arithmetic
    expression: '[a] + 0'
    columns: {a: '5e-401'}
    expect: {value: '0', warnings: [text-as-zero]}
  - name: a_second_exponent_is_only_text
    expression: '"1e2e3" + 0'
    expect: {value: '100', warnings: [text-as-prefix]}
  - name: blank_is_zero
    expression: '[a] + 1'
    columns: {a: ''}
    expect: {value: '1', warnings: []}
  - name: signed_cells
    expression: '[a] + [b]'
    columns: {a: '+3', b: '-2'}
    expect: {value: '1', warnings: []}
  - name: a_cell_with_an_exponent
    expression: '[a] * 100000'
    columns: {a: '5.64902E-05'}
    expect: {value: '5.64902'}
  - name: spaces_around_a_cell
    expression: '[a] * 2'
    columns: {a: ' 2.5 '}
    expect: {value: '5', warnings: []}
  - name: a_currency_sign
    expression: '[a] + 0'
    columns: {a: '$5'}
    expect: {value: '0', warnings: [currency-as-zero]}
  - name: a_currency_sign_after_a_minus_or_a_country
    expression: '[a] + [b] + [c]'
    columns: {a: '-€ 3', b: '(US$1,200.00)', c: '£.50'}
    expect: {value: '0', warnings: [currency-as-zero]}
  - name: a_dollar_in_other_text_is_no_amount
    expression: '[a] + [b]'
    columns: {a: '$HOME', b: 'from $5'}
    expect: {value: '0', warnings: [text-as-zero]}
  - name: an_amount_counts_once_its_sign_is_replaced
    script: |
      import usage.csv source aws
      replace "$" in cost
      aggregate cost sum
    files:
      usage.csv: "cost\n$12.50\n-$2\n"
    expect: {warnings: [], tables: {aws.usage: "cost,EXIVITY_AGGR_COUNT\n10.5,2\n"}}
  - name: a_decimal_comma
    expression: '[a] * 2'
    columns: {a: '1,5'}
    expect: {error: local-number, error_contains: 'option decimal'}
  - name: thousands_separators
    expression: '[a] * 2'
    columns: {a: '1,234.56'}
    expect: {error: local-number}
  - name: a_decimal_comma_in_a_variable
    expression: '${a} * 2'
    variables: {a: '1,5'}
    expect: {error: local-number}
  - name: a_decimal_comma_in_a_function
    expression: '@ROUND([a])'
    columns: {a: '1.234,56'}
    expect: {error: local-number}
  - name: a_decimal_comma_in_quotes
    expression: '"1,5" * 2'
    expect: {value: '2', warnings: [text-as-prefix]}
  - name: a_list_is_no_local_number
    expression: '[a] * 2'
    columns: {a: '1,2,3'}
    expect: {value: '2', warnings: [text-as-prefix]}
  - name: a_decimal_comma_names_its_row
    script: |
      import usage.csv source aws
      set cost = [cost] * 2
    files:
      usage.csv: "cost,n\n1,a\n\"1,5\",b\n"
    expect: {error: local-number, error_line: 2, error_contains: 'row 2'}
  - name: option_decimal_comma
    script: |
      option decimal = ,
      import usage.csv source aws
      set cost = [cost] * 2
    files:
      usage.csv: "cost,n\n\"1,5\",a\n\"1.234,56\",b\n"
    expect: {warnings: [], tables: {aws.usage: "cost,n\n3,a\n2469.12,b\n"}}
  - name: option_decimal_point
    script: |
      option decimal = .
      import usage.csv source aws
      set cost = [cost] * 2
    files:
      usage.csv: "cost,n\n\"1,234.56\",a\n"
    expect: {warnings: [], tables: {aws.usage: "cost,n\n2469.12,a\n"}}
  - name: permissive_mode_changes_no_row
    script: |
      option mode = permissive
      import usage.csv source aws
      set cost = [cost] * 2
    files:
      usage.csv: "cost,n\n1,a\n\"1,5\",b\n"
    expect: {warnings: [local-number], tables: {aws.usage: "cost,n\n1,a\n\"1,5\",b\n"}}
  - name: local_amount_with_a_currency_is_not_cut_at_its_comma
    basis: ruling
    expression: "[Cost] * 2"
    columns: {Cost: "1,234.50 USD"}
    expect: {error: local-number}
  - name: accountants_minus_is_not_read_as_zero
    basis: ruling
    expression: "[Cost] * 2"
    columns: {Cost: "(3.50)"}
    expect: {error: local-number}
