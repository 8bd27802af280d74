dialect: cloudcheckr
basis: ruling
cases:
  - name: exists
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("system/full.csv")'
    files: &home
      system/full.csv: "a\n1\n"
      system/empty.csv: ''
      system/in/a-b.csv: 'x'
      'system/my file.csv': 'x'
      'system/a,b.csv': 'x'
      system/newline.csv: "\n"
      exported/20250305.csv: 'x'
      top.csv: 'x'
      collected/empty.csv: ''
    expect: {value: '1'}
  - name: exists_when_empty
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("system/empty.csv")'
    files: *home
    expect: {value: '1'}
  - name: does_not_exist
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("system/nope.csv")'
    files: *home
    expect: {value: '0', warnings: []}
  - name: negated
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '!@FILE_EXISTS("system/nope.csv")'
    files: *home
    expect: {value: '1'}
  - name: exists_in_exported
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("exported/20250305.csv")'
    files: *home
    expect: {value: '1'}
  - name: exists_in_a_subdirectory
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("system/in/a-b.csv")'
    files: *home
    expect: {value: '1'}
  - name: empty
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EMPTY("system/empty.csv")'
    files: *home
    expect: {value: '1'}
  - name: not_empty
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EMPTY("system/full.csv")'
    files: *home
    expect: {value: '0'}
  - name: missing_in_strict_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      option mode = strict
      var x = @FILE_EMPTY("system/nope.csv")
    files: *home
    expect: {error: file, error_line: 2, error_contains: 'system/nope.csv'}
  - name: missing_in_permissive_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      option mode = permissive
      var x = @FILE_EMPTY("system/nope.csv")
      print ${x}
    files: *home
    expect: {stdout: "1\n", warnings: []}
  - name: not_empty_in_permissive_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      option mode = permissive
      var x = @FILE_EMPTY("system/full.csv")
      print ${x}
    files: *home
    expect: {stdout: "0\n"}
  - name: top_of_the_home_directory_is_hidden
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("top.csv")'
    files: *home
    expect: {value: '0'}
  - name: other_directories_are_hidden
    basis: documented
    cite: https://success.cloudcheckr.com
    expression: '@FILE_EXISTS("collected/empty.csv")'
    files: *home
    expect: {value: '0'}
  - name: hidden_counts_as_missing
    expression: '@FILE_EMPTY(collected/empty.csv)'
    files: *home
    expect: {error: file}
  - name: no_way_round_through_system
    expression: '@FILE_EXISTS(system/../top.csv)'
    files: *home
    expect: {value: '0'}
  - name: either_slash_and_any_case
    expression: '@FILE_EXISTS("System\in\a-b.csv")'
    files: *home
    expect: {value: '1'}
  - name: a_longer_name_is_not_system
    script: |
      var x = @FILE_EXISTS(systems/a.csv)
      print ${x}
    files:
      systems/a.csv: 'x'
    expect: {stdout: "0\n"}
  - name: hidden_is_empty_in_permissive_mode
    script: |
      option mode = permissive
      var x = @FILE_EMPTY(top.csv)
      print ${x}
    files: *home
    expect: {stdout: "1\n"}
