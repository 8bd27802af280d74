dialect: transcript
basis: ruling
cases:
  - name: exists
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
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
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EXISTS("system/empty.csv")'
    files: *home
    expect: {value: '1'}
  - name: does_not_exist
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EXISTS("system/nope.csv")'
    files: *home
    expect: {value: '0', warnings: []}
  - name: negated
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '!@FILE_EXISTS("system/nope.csv")'
    files: *home
    expect: {value: '1'}
  - name: exists_in_exported
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EXISTS("exported/20250305.csv")'
    files: *home
    expect: {value: '1'}
  - name: exists_in_a_subdirectory
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EXISTS("system/in/a-b.csv")'
    files: *home
    expect: {value: '1'}
  - name: empty
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EMPTY("system/empty.csv")'
    files: *home
    expect: {value: '1'}
  - name: not_empty
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EMPTY("system/full.csv")'
    files: *home
    expect: {value: '0'}
  - name: missing_in_strict_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      option mode = strict
      var x = @FILE_EMPTY("system/nope.csv")
    files: *home
    expect: {error: file, error_line: 2, error_contains: 'system/nope.csv'}
  - name: missing_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      option mode = permissive
      var x = @FILE_EMPTY("system/nope.csv")
      print ${x}
    files: *home
    expect: {stdout: "1\n", warnings: []}
  - name: not_empty_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      option mode = permissive
      var x = @FILE_EMPTY("system/full.csv")
      print ${x}
    files: *home
    expect: {stdout: "0\n"}
  - name: anywhere_in_the_home_directory
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@FILE_EXISTS("top.csv") && @FILE_EMPTY("collected/empty.csv")'
    files: *home
    expect: {value: '1'}
  - name: bare_path
    expression: '@FILE_EXISTS(system/in/a-b.csv)'
    files: *home
    expect: {value: '1'}
  - name: bare_path_with_spaces
    expression: '@FILE_EXISTS( system/my file.csv )'
    files: *home
    expect: {value: '1'}
  - name: bare_path_with_a_comma
    expression: '@FILE_EXISTS(system/a,b.csv)'
    files: *home
    expect: {value: '1'}
  - name: bare_path_with_a_variable
    expression: '@FILE_EXISTS(exported/${dataDate}.csv)'
    files: *home
    date: '20250305'
    expect: {value: '1'}
  - name: backslashes
    expression: '@FILE_EXISTS("exported\${dataDate}.csv")'
    files: *home
    date: '20250305'
    expect: {value: '1'}
  - name: escaped_quotes
    expression: '@FILE_EXISTS(\"top.csv\")'
    files: *home
    expect: {value: '1'}
  - name: computed_path
    expression: '@FILE_EXISTS(@CONCAT(top, .csv))'
    files: *home
    expect: {value: '1'}
  - name: letter_case
    expression: '@FILE_EXISTS(SYSTEM/Full.csv)'
    files: *home
    expect: {value: '1'}
  - name: below_the_home_variable
    expression: '@FILE_EXISTS(${homeDir}/top.csv)'
    files: *home
    expect: {value: '1', warnings: []}
  - name: below_the_export_variable
    expression: '@FILE_EXISTS(${exportDir}/20250305.csv)'
    files: *home
    expect: {value: '1', warnings: []}
  - name: a_directory
    expression: '@FILE_EXISTS(system)'
    files: *home
    expect: {value: '0', warnings: []}
  - name: a_blank_path
    expression: '@FILE_EXISTS("")'
    files: *home
    expect: {value: '0'}
  - name: a_directory_is_no_empty_file
    expression: '@FILE_EMPTY(system)'
    files: *home
    expect: {error: file}
  - name: a_line_end_is_content
    expression: '@FILE_EMPTY(system/newline.csv)'
    files: *home
    expect: {value: '0'}
  - name: strict_is_the_default
    expression: '@FILE_EMPTY(nope.csv)'
    files: *home
    expect: {error: file, error_contains: 'FILE_EXISTS'}
  - name: guarded
    expression: '@FILE_EXISTS(nope.csv) && !@FILE_EMPTY(nope.csv)'
    files: *home
    expect: {value: '0'}
  - name: above_home
    expression: '@FILE_EXISTS(../top.csv)'
    files: *home
    expect: {value: '0', warnings: [outside-home]}
  - name: absolute
    expression: '@FILE_EXISTS(/top.csv)'
    files: *home
    expect: {value: '0', warnings: [outside-home]}
  - name: a_drive
    expression: '@FILE_EXISTS("C:\top.csv")'
    files: *home
    expect: {value: '0', warnings: [outside-home]}
  - name: above_home_is_missing
    expression: '@FILE_EMPTY(../top.csv)'
    files: *home
    expect: {error: file}
  - name: two_arguments
    expression: '@FILE_EXISTS(a, b)'
    files: *home
    expect: {error: argument-count}
  - name: no_argument
    expression: '@FILE_EMPTY()'
    files: *home
    expect: {error: argument-count}
  - name: above_home_in_permissive_mode
    script: |
      option mode = permissive
      var x = @FILE_EMPTY(../top.csv)
      print ${x}
    files: *home
    expect: {stdout: "1\n", warnings: [outside-home]}
  - name: sees_an_export
    script: |
      import usage.csv source aws
      var before = @FILE_EXISTS(exported/a.csv)
      export aws.usage as a.csv
      var after = @FILE_EXISTS(exported/a.csv)
      print ${before} ${after}
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {stdout: "0 1\n"}
  - name: a_path_in_each_row
    script: |
      import usage.csv source aws
      set tag = @FILE_EXISTS(@CONCAT([host], ".txt"))
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
      db.txt: ''
    expect: {tables: {aws.usage: "host,cost,tag\nweb,5,0\ndb,20,1\nweb,0,0\nvm,,0\n"}}
