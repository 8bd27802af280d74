dialect: ldpl
basis: ruling
cases:
  - name: extension
    script: |
      EXTENSION "a.cpp"
      PROCEDURE:
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXTENSION`"

  - name: flag
    script: |
      FLAG linux "-lm"
      PROCEDURE:
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`FLAG`"

  - name: using_package
    script: |
      USING PACKAGE std-math
      PROCEDURE:
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`USING PACKAGE`"

  - name: external_variable
    script: |
      DATA:
        n IS EXTERNAL NUMBER
      PROCEDURE:
        DISPLAY n
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXTERNAL`"

  - name: external_sub_procedure
    script: |
      PROCEDURE:
        EXTERNAL SUB s
        END SUB
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXTERNAL SUB-PROCEDURE`"

  - name: call_external
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        CALL EXTERNAL s
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`CALL EXTERNAL`"

  - name: execute
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        EXECUTE "true"
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXECUTE`"

  - name: execute_for_output
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        EXECUTE "true" AND STORE OUTPUT IN t
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXECUTE`"

  - name: execute_for_exit_code
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        IN n EXECUTE AND STORE EXIT CODE OF "true"
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`EXECUTE`"

  - name: call_parallel
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        CALL PARALLEL s
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`CALL PARALLEL`"

  - name: await_lock
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        AWAIT LOCK door
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`AWAIT LOCK`"

  - name: unlock
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        UNLOCK door
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`UNLOCK`"

  - name: ldpl_3_length
    script: |
      DATA:
        n IS NUMBER
        t IS TEXT
      PROCEDURE:
        DISPLAY "not run"
        STORE LENGTH OF t IN n
    expect:
      stdout: ""
      error: unsupported
      error_contains: "`STORE LENGTH OF`"

  - name: a_sub_procedure_may_be_called_parallel
    script: |
      PROCEDURE:
        SUB parallel
          DISPLAY "ran"
        END SUB
        CALL parallel
    expect:
      stdout: "ran"
