dialect: transcript
basis: ruling
cases:
  - name: classes_and_counts
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '"vm-0042" =~ /^[a-z]{2}-\d{4}$/'
    expect: {value: '1'}
  - name: alternatives
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'db =~ /^(web|db)$/'
    expect: {value: '1'}
  - name: lookahead
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'price100 =~ /^price(?=\d)(?!0)/'
    expect: {value: '1'}
  - name: backreference
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'abab =~ /^(ab)\1$/'
    expect: {value: '1'}
  - name: posix_class
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '42 =~ /^[[:digit:]]+$/'
    expect: {value: '1'}
  - name: only_on_the_right
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '/a/ =~ a'
    expect: {error: syntax}
  - name: not_beside_equals
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: 'a == /a/'
    expect: {error: syntax, error_contains: 'only on the right'}
  - name: it_searches
    expression: '"eu-west-1" =~ /west/'
    expect: {value: '1'}
  - name: whole_match_on_request
    expression: '"eu-west-1" =~ /west/'
    whole_match: true
    expect: {value: '0'}
  - name: whole_match_of_alternatives
    expression: 'ab =~ /a|ab/ && ab !~ /a|b/'
    whole_match: true
    expect: {value: '1'}
  - name: letter_case_counts
    expression: 'VM =~ /vm/'
    expect: {value: '0'}
  - name: lookbehind
    expression: '"EUR5" =~ /(?<=EUR)\d/'
    expect: {value: '1'}
  - name: a_dot_is_one_character
    expression: 'é =~ /^.$/'
    expect: {value: '1'}
  - name: word_characters_are_ascii
    expression: 'é =~ /\w/'
    expect: {value: '0'}
  - name: digits_are_ascii
    expression: '٣ =~ /\d/'
    expect: {value: '0'}
  - name: word_boundaries_are_ascii
    expression: 'éa =~ /\ba/'
    expect: {value: '1'}
  - name: a_dot_stops_at_a_line_end
    expression: '[a] =~ /a.b/'
    columns: {a: "a\nb"}
    expect: {value: '0'}
  - name: anchors_are_of_the_whole_value
    expression: '[a] =~ /a$|^b/'
    columns: {a: "a\nb"}
    expect: {value: '0'}
  - name: the_empty_pattern
    expression: '"" =~ //'
    expect: {value: '1'}
  - name: blank
    expression: '[a] =~ /^$/'
    columns: {a: ''}
    expect: {value: '1'}
  - name: a_number_keeps_its_spelling
    expression: '007 =~ /^007$/'
    expect: {value: '1'}
  - name: a_computed_number_is_printed
    expression: '1.50 * 1 =~ /^1\.5$/'
    expect: {value: '1'}
  - name: spaces_quotes_and_hashes
    expression: '"a \"b\" #} )" =~ /a "b" #} \)/'
    expect: {value: '1'}
  - name: a_slash_in_a_class
    expression: '"a/b" =~ /a[/]b/'
    expect: {value: '1'}
  - name: a_slash_after_a_posix_class
    expression: '"/" =~ /[[:alpha:]/]/'
    expect: {value: '1'}
  - name: a_backslash_at_the_end
    expression: '"a\\" =~ /a\\/'
    expect: {value: '1'}
  - name: no_spaces_around_it
    expression: 'a=~/a/&&b!~/a/'
    expect: {value: '1'}
  - name: a_variable_is_pattern_text
    expression: 'a7 =~ /^${p}$/'
    variables: {p: 'a\d'}
    expect: {value: '1'}
  - name: a_slash_in_a_variable
    expression: '"a/b" =~ /${p}/'
    variables: {p: 'a/b'}
    expect: {value: '1'}
  - name: a_malformed_variable
    expression: 'a =~ /${p}/'
    variables: {p: '('}
    expect: {error: invalid-regex}
  - name: nested_repeats_do_not_hang
    expression: '@PAD(200, b, a) =~ /^(a+)+$/'
    expect: {value: '0'}
  - name: a_string_on_the_right
    expression: 'a =~ "a"'
    expect: {error: syntax, error_contains: 'between slashes'}
  - name: a_variable_on_the_right
    expression: 'a =~ ${p}'
    variables: {p: '/a/'}
    expect: {error: syntax}
  - name: a_regex_alone
    expression: '/a/'
    expect: {error: syntax}
  - name: a_regex_as_an_argument
    expression: '@STRLEN(/a/)'
    expect: {error: syntax}
  - name: a_regex_in_a_sum
    expression: 'a =~ /a/ + 1'
    expect: {error: syntax}
  - name: no_flags
    expression: 'a =~ /A/i'
    expect: {error: syntax, error_contains: 'no flags'}
  - name: no_inline_flags
    expression: 'a =~ /(?i)A/'
    expect: {error: invalid-regex}
  - name: never_closed
    expression: 'a =~ /a'
    expect: {error: syntax, error_contains: 'never closed'}
  - name: a_glob
    expression: 'a =~ /*.csv/'
    expect: {error: invalid-regex, error_contains: '`.*`'}
  - name: malformed_in_a_branch_never_taken
    script: |
      print first
      if (0) {
        if (a =~ /(/) { }
      }
    expect: {stdout: '', error: invalid-regex, error_line: 3}
