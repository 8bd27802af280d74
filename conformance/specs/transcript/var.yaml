dialect: transcript
basis: ruling
cases:
  - name: a_word_keeps_its_spelling
    script: |
      var x = 07
      print ${x}
    expect: {stdout: "07\n", warnings: []}
  - name: a_dotted_word
    script: |
      var x = YYYY.MM
      print ${x}
    expect: {stdout: "YYYY.MM\n", warnings: []}
  - name: an_escaped_space
    script: |
      var x = two\ words
      print ${x}
    expect: {stdout: "two words\n", warnings: []}
  - name: quoted_operators
    script: |
      var x = "1 + in/cpu"
      print ${x}
    expect: {stdout: "1 + in/cpu\n", warnings: []}
  - name: a_small_number_keeps_its_digits
    script: |
      var x = 1e-20
      print ${x}
    expect: {stdout: "1e-20\n", warnings: []}
  - name: a_negative_number
    script: |
      var x = -5
      print ${x}
    expect: {stdout: "-5\n", warnings: []}
  - name: parentheses_compute
    script: |
      var x = (1 + 2) * 3
      print ${x}
    expect: {stdout: "9\n", warnings: []}
  - name: a_call_computes
    script: |
      var x = @PAD(3, 7)
      print ${x}
    expect: {stdout: "007\n", warnings: []}
  - name: a_later_call_computes
    script: |
      var x = 1 + @MIN(2, 3)
      print ${x}
    expect: {stdout: "3\n", warnings: []}
  - name: a_call_in_quotes_is_text
    script: |
      var x = "@MIN(2, 3)"
      print ${x}
    expect: {stdout: "@MIN(2, 3)\n", warnings: []}
  - name: an_address_is_text
    script: |
      var x = me@x.org
      print ${x}
    expect: {stdout: "me@x.org\n", warnings: []}
  - name: a_list_is_text
    script: |
      var x = a,b
      print ${x}
    expect: {stdout: "a,b\n", warnings: []}
  - name: numbers_compute
    script: |
      var x = 04-1
      print ${x}
    expect: {stdout: "3\n", warnings: []}
  - name: numbers_with_spaces_compute
    script: |
      var x = 6 / 4
      print ${x}
    expect: {stdout: "1.5\n", warnings: []}
  - name: a_quoted_number_computes
    script: |
      var x = "7"-1
      print ${x}
    expect: {stdout: "6\n", warnings: []}
  - name: a_comparison_computes
    script: |
      var x = 2 > 1
      print ${x}
    expect: {stdout: "1\n", warnings: []}
  - name: a_hyphenated_word_is_text
    script: |
      var x = a-1
      print ${x}
    expect: {stdout: "a-1\n", warnings: [unquoted-text]}
  - name: a_path_is_text
    script: |
      var x = in/cpu
      print ${x}
    expect: {stdout: "in/cpu\n", warnings: [unquoted-text]}
  - name: an_absolute_path_is_text
    script: |
      var x = /in/cpu
      print ${x}
    expect: {stdout: "/in/cpu\n", warnings: [unquoted-text]}
  - name: several_words_are_text
    script: |
      var x = two words
      print ${x}
    expect: {stdout: "two words\n", warnings: [unquoted-text]}
  - name: a_comment_is_not_part_of_it
    script: |
      var x = 5 # five
      print ${x}
    expect: {stdout: "5\n", warnings: []}
  - name: a_last_parenthesis_is_forgiven
    script: |
      var x = (1 + (2 * 3)
      print ${x}
    expect: {stdout: "7\n", warnings: [unclosed-parenthesis]}
  - name: two_are_not
    script: |
      var x = (1 + (2 * 3
      print ${x}
    expect: {error: syntax}
  - name: a_column_has_no_single_value
    script: |
      var x = ([cost] + 1)
      print ${x}
    expect: {error: misplaced}
  - name: a_wrong_call
    script: |
      var x = @MIN(1)
      print ${x}
    expect: {error: argument-count}
  - name: the_month_before
    script: |
      var x = ${dataMonth}-1
      print ${x}
    date: '20250305'
    expect: {stdout: "2\n"}
  - name: replaces_a_given_value
    script: |
      var x = 2
      print ${x}
    variables: {x: '1'}
    expect: {stdout: "2\n"}
  - name: blank
    script: |
      var x = ""
      var y = :EMPTY:
      print <${x}${y}>
    expect: {stdout: "<>\n"}
  - name: from_itself
    script: |
      var n = 1
      var n = ${n} + 1
      var n = (${n} * 5)
      print ${n}
    expect: {stdout: "10\n"}
  - name: a_copy_is_not_computed
    script: |
      var a = "1+1"
      var b = ${a}
      print ${b}
    expect: {stdout: "1+1\n", warnings: []}
  - name: a_copy_does_not_follow
    script: |
      var a = 1
      var b = ${a}
      var a = 2
      print ${b}
    expect: {stdout: "1\n"}
  - name: a_value_holds_fourteen_decimals
    script: |
      var third = 1 / 3
      var x = ${third} * 3
      print ${x}
    expect: {stdout: "0.99999999999999\n"}
  - name: names_are_case_sensitive
    script: |
      var a = 1
      var A = 2
      print ${a}${A}
    expect: {stdout: "12\n"}
  - name: a_keyword_as_a_name
    script: |
      var if = 1
      var template = 2
      print ${if}${template}
    expect: {stdout: "12\n"}
  - name: blocks_open_no_scope
    script: |
      if (1) {
        var x = inner
      }
      print ${x}
    expect: {stdout: "inner\n"}
  - name: unset_in_a_branch_not_taken
    script: |
      if (0) {
        var x = 1
      }
      print ${x}
    expect: {error: unknown-variable, error_line: 4}
  - name: no_length_limit
    script: |
      var x = @PAD(5000, 1)
      var n = @STRLEN(${x})
      print ${n}
    expect: {stdout: "5000\n"}
  - name: double_equals
    script: |
      var x == 5
      print ${x}
    expect: {stdout: "5\n", warnings: [double-equals-in-var]}
  - name: a_failure_keeps_the_old_value
    script: |
      option mode = permissive
      var x = old
      var x = @DATEADD(soon, 1)
      print ${x}
    expect: {stdout: "old\n", warnings: [invalid-date]}
  - name: no_spaces
    script: |
      var x=5
    expect: {error: syntax, error_contains: 'spaces around'}
  - name: no_value
    script: |
      var x =
    expect: {error: syntax}
  - name: braces_around_the_name
    script: |
      var ${x} = 1
    expect: {error: syntax}
