dialect: transcript
basis: ruling
files:
  system/config/transcript/lib/a.trs: |
    var x = a
    include b.trs
  system/config/transcript/b.trs: |
    print ${x} b
cases:
  - name: nested
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/include
    script: |
      include lib/a.trs
      print ${x}
    expect:
      stdout: |
        a b
        a
      warnings: []

  - name: windows_path
    script: |
      include "LIB\A.trs"
    expect:
      stdout: |
        a b
      warnings: []

  - name: a_cycle
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/include
    script: |
      include b.trs
    files:
      system/config/transcript/b.trs: |
        include b.trs
    expect:
      error: include-cycle

  - name: a_missing_file_is_fatal
    script: |
      option mode = permissive
      if (0) {
          include none.trs
      }
    expect:
      error: file

  - name: no_variable
    script: |
      include ${x}.trs
    expect:
      error: syntax
