dialect: transcript
basis: ruling
cases:
  - name: concat_needs_two_arguments
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CONCAT(a)'
    expect: {error: argument-count}
  - name: strlen_counts_bytes
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@STRLEN("é€")'
    expect: {value: '5'}
  - name: before_a_blank_pattern
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@EXTRACT_BEFORE(abc, "")'
    expect: {value: ''}
  - name: before_in_a_blank
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@EXTRACT_BEFORE("", a)'
    expect: {value: ''}
  - name: after_a_blank_pattern
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@EXTRACT_AFTER(abc, "")'
    expect: {value: ''}
  - name: after_in_a_blank
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@EXTRACT_AFTER("", a)'
    expect: {value: ''}
  - name: concat_keeps_spellings
    expression: '@CONCAT(007, x, 1.50, 1e3)'
    expect: {value: '007x1.501e3'}
  - name: concat_prints_computed_numbers
    expression: '@CONCAT(007 + 0, " ", 1 / 3, " ", 1 < 2)'
    expect: {value: '7 0.33333333333333 1'}
  - name: concat_with_a_parenthesis
    expression: '@CONCAT([a] ,")")'
    columns: {a: 'x'}
    expect: {value: 'x)'}
  - name: concat_can_make_a_number
    expression: '@CONCAT(1, 2) + 1'
    expect: {value: '13', warnings: []}
  - name: substr_counts_characters
    expression: '@SUBSTR("añ€b", 2, 2)'
    expect: {value: 'ñ€'}
  - name: substr_keeps_zeros
    expression: '@SUBSTR(20250405, 5, 2)'
    expect: {value: '04'}
  - name: substr_from_zero
    expression: '@SUBSTR(abcdef, 0, 2)'
    expect: {value: 'ab'}
  - name: substr_from_below_zero
    expression: '@SUBSTR(abcdef, -3, 2)'
    expect: {value: 'ab'}
  - name: substr_of_the_last_character
    expression: '@SUBSTR(abc, 3)'
    expect: {value: 'c'}
  - name: substr_past_the_end
    expression: '@SUBSTR(abc, 4)'
    expect: {value: ''}
  - name: substr_of_no_characters
    expression: '@SUBSTR(abc, 1, 0)'
    expect: {value: ''}
  - name: substr_of_a_negative_count
    expression: '@SUBSTR(abc, 2, -1)'
    expect: {value: ''}
  - name: substr_truncates_fractions
    expression: '@SUBSTR(abcdef, 2.9, 2.9)'
    expect: {value: 'bc'}
  - name: substr_with_huge_numbers
    expression: '@SUBSTR(abc, -1e30, 1e30)'
    expect: {value: 'abc'}
  - name: strlen_of_a_blank
    expression: '@STRLEN("")'
    expect: {value: '0'}
  - name: strlen_of_a_spelling
    expression: '@STRLEN(1.500)'
    expect: {value: '5'}
  - name: strlen_of_a_result
    expression: '@STRLEN(1.500 * 1)'
    expect: {value: '3'}
  - name: pad_counts_characters
    expression: '@PAD(3, é, ñ)'
    expect: {value: 'ññé'}
  - name: pad_uses_one_character
    expression: '@PAD(4, a, xyz)'
    expect: {value: 'xxxa'}
  - name: pad_with_spaces
    expression: '@PAD(3, a, " ")'
    expect: {value: '  a'}
  - name: pad_with_a_blank_filler
    expression: '@PAD(3, a, "")'
    expect: {value: '00a'}
  - name: pad_a_blank
    expression: '@PAD(2, "")'
    expect: {value: '00'}
  - name: pad_goes_before_a_sign
    expression: '@PAD(4, -5)'
    expect: {value: '00-5'}
  - name: pad_to_a_negative_width
    expression: '@PAD(-1, abc)'
    expect: {value: 'abc'}
  - name: the_pattern_is_no_regex
    expression: '@EXTRACT_BEFORE("ab.c", ".")'
    expect: {value: 'ab'}
  - name: the_pattern_is_case_sensitive
    expression: '@EXTRACT_AFTER(abc, B)'
    expect: {value: ''}
  - name: the_pattern_at_the_start
    expression: '@EXTRACT_BEFORE(abc, a)'
    expect: {value: ''}
  - name: extract_from_a_number
    expression: '@EXTRACT_AFTER(12.050, .)'
    expect: {value: '050'}
