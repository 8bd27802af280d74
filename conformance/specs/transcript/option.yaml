dialect: transcript
basis: ruling
files:
  in.csv: |
    x
    1
cases:
  - name: a_point_is_no_delimiter
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option delimiter = .
      export t.a as o.csv
    files:
      in.csv: |
        x,y
        1,2
    expect:
      files:
        exported/o.csv: |
          "x","y"
          "1","2"
      warnings: [ignored-option]

  - name: mode_acts_at_once
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option mode = permissive
      set y to 1
      print on
      option mode strict
      default dset t.b
    expect:
      stdout: |
        on
      error: unknown-dset
      warnings: [unknown-column]

  - name: server_options_are_accepted
    script: |
      import in.csv source t alias a
      option embed = YES
      option logmode = any
      option continue = yes
    expect:
      tables:
        t.a: |
          x
          1
      warnings: []

  - name: loglevel_silences_eventlog
    script: |
      import in.csv source t alias a
      eventlog one 1
      option loglevel = WARN
      eventlog two
      option loglevel = 0
      eventlog "three"
    expect:
      log: [one 1,three]
      warnings: []

  - name: a_value_from_a_variable_is_checked
    script: |
      import in.csv source t alias a
      var v = maybe
      option overwrite = ${v}
    expect:
      error: invalid-value

  - name: terminate_is_a_success
    script: |
      import in.csv source t alias a
      export t.a as o.csv
      terminate
      print never
    expect:
      files:
        exported/o.csv: |
          "x"
          "1"
      warnings: []

  - name: terminate_with_error_fails_in_permissive_mode
    script: |
      import in.csv source t alias a
      option mode = permissive
      export t.a as o.csv
      terminate with error
    expect:
      files:
        exported/o.csv: |
          "x"
          "1"
      error: terminated
