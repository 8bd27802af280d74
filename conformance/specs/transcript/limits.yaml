dialect: transcript
basis: ruling
cases:
  - name: the_deepest_parentheses
    expression: '((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))'
    expect: {value: '1'}
  - name: parentheses_too_deep
    expression: '(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))'
    expect: {error: limit, error_contains: '200 levels'}
  - name: prefix_operators_too_deep
    expression: '!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!1'
    expect: {error: limit}
  - name: a_regex_too_deep
    expression: 'a =~ /(((((((((((((((((((((((((((((((((((((((((a)))))))))))))))))))))))))))))))))))))))))/'
    expect: {error: limit}
  - name: a_regex_too_large
    expression: 'a =~ /^((a{1000}){1000}){1000}$/'
    expect: {error: limit}
  - name: too_much_backtracking
    expression: '@PAD(60, b, a) =~ /^(a|a)+\1$/'
    expect: {error: limit}
  - name: text_too_long
    expression: '@PAD(1e12, a)'
    expect: {error: limit, error_contains: '64 MiB'}
  - name: a_limit_ends_permissive_mode_too
    script: |
      option mode = permissive
      var x = @PAD(1e12, a)
      print a
    expect: {stdout: '', error: limit}
  - name: within_the_step_budget
    script: |
      print a
      print b
    step_budget: 2
    expect: {stdout: "a\nb\n"}
  - name: past_the_step_budget
    script: |
      print a
      print b
      print c
    step_budget: 2
    expect: {stdout: "a\nb\n", error: limit}
