dialect: transcript
basis: ruling
cases:
  - name: event_to_usage
    script: |
      event_to_usage from t.a to o.csv {
          start_event state = 'on'
      }
    expect:
      error: unsupported
      error_contains: "event_to_usage"

  - name: update_service
    script: |
      option mode = permissive
      if (0) {
          update_service key
      }
    expect:
      error: unsupported
      error_contains: "update_service"

  - name: ccr
    script: |
      import a.ccr source t
    expect:
      error: unsupported
      error_contains: ".ccr"

  - name: account
    script: |
      import ACCOUNT source t
    expect:
      error: unsupported
      error_contains: "ACCOUNT"

  - name: usage
    script: |
      import USAGE for 20250101 from t.a source t
    expect:
      error: unsupported
      error_contains: "USAGE"
