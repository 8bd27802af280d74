dialect: transcript
basis: ruling
date: "20250305"
files:
  in.csv: |
    a,b
    "x ""y""",
    007,"1,2"
cases:
  - name: quotes_what_is_not_blank
    script: |
      import in.csv source t alias a
      export t.a as "new\deep\${dataDate}"
    files:
      exported/new/deep/20250305: |
        old
    expect:
      files:
        exported/new/deep/20250305: |
          "a","b"
          "x ""y""",
          "007","1,2"
      warnings: []

  - name: delimiter_and_quote
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option delimiter = ;
      option quote = '
      export t.a as o.csv
    expect:
      files:
        exported/o.csv: |
          'a';'b'
          'x "y"';
          '007';'1,2'
      warnings: []

  - name: noquote_until_the_next_quote
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option separator = \t
      option noquote
      export t.a as o.csv
      option quote = \"
      export t.a as p.csv
    files:
      in.csv: |
        a,b
        1,2
    expect:
      files:
        exported/o.csv: |
          a	b
          1	2
        exported/p.csv: |
          "a"	"b"
          "1"	"2"
      warnings: []

  - name: noquote_never_writes_a_broken_row
    script: |
      import in.csv source t alias a
      option noquote
      export t.a as o.csv
    files:
      exported/o.csv: |
        old
    expect:
      files:
        exported/o.csv: |
          old
      error: file

  - name: json
    script: |
      import in.csv source t alias a
      export t.a as ${exportDir}/o.json
    expect:
      files:
        exported/o.json: |
          [
            {"a": "x \"y\"", "b": ""},
            {"a": "007", "b": "1,2"}
          ]
      warnings: []

  - name: empty_dset
    script: |
      import in.csv source t alias a
      export t.a as o.csv
      export t.a as o.json
    files:
      in.csv: |
        a,b
    expect:
      files:
        exported/o.csv: |
          "a","b"
        exported/o.json: |
          []
      warnings: []

  - name: formulas_are_guarded_on_request
    script: |
      import in.csv source t alias a
      option formulas = guard
      export t.a as o.csv
    files:
      in.csv: |
        a
        =1+1
        -5
    expect:
      files:
        exported/o.csv: |
          "a"
          "'=1+1"
          "-5"
      warnings: []

  - name: not_outside_the_home_directory
    script: |
      import in.csv source t alias a
      export t.a as "..\..\o.csv"
    expect:
      error: outside-home

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([a] == 1) {
          export t.a as o.csv
      }
    expect:
      error: misplaced

  - name: finish_ignores_options_and_carries_on
    script: |
      import in.csv source t alias a
      import b.csv source t alias b
      option delimiter = ;
      timecolumns t.b.s t.b.e
      finish t.b
      print on
    files:
      b.csv: |
        s,e
        20250305,20250305
      report/2025/03/05_t.b.rdf: |
        theirs
      report/2025/03/05_t.b.csv: |
        old
    expect:
      files:
        report/2025/03/05_t.b.csv: |
          "s","e"
          "20250305","20250305"
        report/2025/03/05_t.b.rdf: |
          theirs
        report/2025/03/05_t.a.csv: null
      stdout: |
        on
      warnings: []

  - name: preprocess_puts_each_row_on_one_line
    script: |
      option formulas = guard
      preprocess in.csv as out/flat.csv
    files:
      in.csv: "\uFEFFa.b,c\r\n\"x\r\ny\",\"=1,\"\"2\"\"\"\r\n"
    expect:
      files:
        out/flat.csv: |
          a.b,c
          x y,"=1,""2"""
      warnings: []

  - name: preprocess_needs_its_file
    script: |
      preprocess none.csv as out.csv
    expect:
      error: file
