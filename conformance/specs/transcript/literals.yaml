dialect: transcript
basis: ruling
cases:
  - name: scientific_notation
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '1.5e3 == 1500'
    expect: {value: '1'}
  - name: negative_exponent
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '1e-7 * 10000000'
    expect: {value: '1'}
  - name: signed_capital_exponent
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '2E+3 + 0'
    expect: {value: '2000'}
  - name: a_bare_word_is_a_string
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'top == "top"'
    expect: {value: '1'}
  - name: a_quoted_number_is_a_string
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '"1.0" == "1"'
    expect: {value: '0'}
  - name: leading_zeros_are_kept
    expression: '007'
    expect: {value: '007'}
  - name: trailing_zeros_are_kept
    expression: '1.50'
    expect: {value: '1.50'}
  - name: an_exponent_is_kept
    expression: '1e-7'
    expect: {value: '1e-7'}
  - name: parentheses_keep_the_spelling
    expression: '((007))'
    expect: {value: '007'}
  - name: many_decimals_are_kept
    expression: '0.12345678901234567890'
    expect: {value: '0.12345678901234567890'}
  - name: arithmetic_drops_the_spelling
    expression: '007 + 0'
    expect: {value: '7'}
  - name: no_whole_part
    expression: '.5 + .5'
    expect: {value: '1', warnings: []}
  - name: no_fraction
    expression: '5. + 1'
    expect: {value: '6', warnings: []}
  - name: point_then_exponent
    expression: '5.e-1 + .5e+1'
    expect: {value: '5.5', warnings: []}
  - name: minus_after_an_exponent
    expression: '1e2-1'
    expect: {value: '99'}
  - name: two_minus_signs
    expression: '1e-1-1'
    expect: {value: '-0.9'}
  - name: a_lone_point_is_text
    expression: '. == 0'
    expect: {value: '0'}
  - name: a_dotted_word
    expression: 'a.b'
    expect: {value: 'a.b'}
  - name: a_version_is_text
    expression: '1.2.0 == 1.2'
    expect: {value: '0'}
  - name: half_an_exponent_is_text
    expression: '1e == 1'
    expect: {value: '0'}
  - name: hexadecimal_is_text
    expression: '0x1F == 31'
    expect: {value: '0'}
  - name: inf_is_text
    expression: 'inf + 1'
    expect: {value: '1', warnings: [text-as-zero]}
  - name: nan_is_text
    expression: 'nan == nan'
    expect: {value: '1'}
  - name: an_underscore_is_text
    expression: '1_000 == 1000'
    expect: {value: '0'}
  - name: other_digits_are_text
    expression: '٣ == 3'
    expect: {value: '0'}
  - name: a_huge_exponent_is_text
    expression: '0047583311587E590003 == 47583311587E590003'
    expect: {value: '0'}
  - name: a_hyphen_subtracts
    expression: '2025-03-05'
    expect: {value: '2017'}
  - name: a_hyphen_splits_a_word
    expression: 'eu-1'
    expect: {value: '-1', warnings: [text-as-zero]}
  - name: colons_and_at_signs
    expression: 'arn:aws:me@x.org'
    expect: {value: 'arn:aws:me@x.org'}
  - name: one_ampersand
    expression: 'R&D'
    expect: {value: 'R&D'}
  - name: a_hash_inside_a_word
    expression: 'a#1'
    expect: {value: 'a#1'}
  - name: a_dollar_alone
    expression: '$5'
    expect: {value: '$5'}
  - name: letters_of_any_script
    expression: 'Zürich東京'
    expect: {value: 'Zürich東京'}
  - name: an_apostrophe
    expression: 'O’Brien'
    expect: {value: 'O’Brien'}
  - name: single_quotes_mean_nothing
    expression: '''a'' == a'
    expect: {value: '0'}
  - name: the_empty_string
    expression: '""'
    expect: {value: ''}
  - name: the_empty_word
    expression: ':EMPTY: == ""'
    expect: {value: '1'}
  - name: the_empty_word_in_quotes
    expression: '@STRLEN(":EMPTY:")'
    expect: {value: '7'}
  - name: operators_in_quotes
    expression: '"a) && (b # c, /d/"'
    expect: {value: 'a) && (b # c, /d/'}
  - name: spaces_in_quotes
    expression: '" a  b "'
    expect: {value: ' a  b '}
  - name: an_escaped_quote
    expression: '"say \"hi\""'
    expect: {value: 'say "hi"'}
  - name: an_escaped_backslash
    expression: '"a\\"'
    expect: {value: 'a\'}
  - name: other_backslashes_stay
    expression: '"in\cpu\d{4}"'
    expect: {value: 'in\cpu\d{4}'}
  - name: no_tab_escape_in_quotes
    expression: '"a\tb"'
    expect: {value: 'a\tb'}
  - name: a_tab_outside_quotes
    expression: 'a\tb'
    expect: {value: "a\tb"}
  - name: an_escaped_space
    expression: 'two\ words'
    expect: {value: 'two words'}
  - name: escaped_quotes_make_a_string
    expression: '\"a - b\"'
    expect: {value: 'a - b'}
  - name: touching_parts_join
    expression: 'a"b c"d'
    expect: {value: 'ab cd'}
  - name: a_quoted_part_makes_it_all_a_string
    expression: '0"7" == "7"'
    expect: {value: '0'}
  - name: typographic_marks_in_quotes
    expression: '"“a” – b"'
    expect: {value: '“a” – b'}
  - name: a_column
    expression: '[Cost]'
    columns: {Cost: '1.50'}
    expect: {value: '1.50'}
  - name: a_quoted_column
    expression: '["my col"]'
    columns: {'my col': 'x'}
    expect: {value: 'x'}
  - name: an_unquoted_column_with_spaces
    expression: '[ my col ]'
    columns: {'my col': 'x'}
    expect: {value: 'x'}
  - name: a_column_with_operators
    expression: '[a/b-c (%)]'
    columns: {'a/b-c (%)': 'x'}
    expect: {value: 'x'}
  - name: a_column_with_an_escaped_slash
    expression: '[a\/b]'
    columns: {a/b: 'x'}
    expect: {value: 'x'}
  - name: a_column_with_a_dash
    expression: '[a – b]'
    columns: {'a – b': 'x'}
    expect: {value: 'x'}
  - name: a_column_with_a_bracket
    expression: '["a]b"]'
    columns: {'a]b': 'x'}
    expect: {value: 'x'}
  - name: a_column_named_by_a_variable
    expression: '[${which}]'
    columns: {a: 'x'}
    variables: {which: 'a'}
    expect: {value: 'x'}
  - name: a_bare_word_is_never_a_column
    expression: 'Cost'
    columns: {Cost: '5'}
    expect: {value: 'Cost'}
