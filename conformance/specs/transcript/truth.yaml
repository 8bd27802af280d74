dialect: transcript
basis: ruling
cases:
  - name: one
    script: |
      if (1) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: zero
    script: |
      if (0) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: a_negative
    script: |
      if (-1) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: a_fraction
    script: |
      if (0.5) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: too_small_to_print
    script: |
      if (1e-20 * 1) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: zero_with_decimals
    script: |
      if (0.00) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: zero_with_an_exponent
    script: |
      if (0e5) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: computed_zero
    script: |
      if (0.3 - 0.1 - 0.2) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: blank
    script: |
      if ("") { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: the_empty_word
    script: |
      if (:EMPTY:) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: quoted_zero
    script: |
      if ("0") { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: quoted_minus_zero
    script: |
      if ("-0.0") { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: zero_between_spaces
    script: |
      if (" 0 ") { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: text
    script: |
      if (abc) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: the_word_false
    script: |
      if (false) { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: text_that_starts_with_zero
    script: |
      if ("0GB") { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: a_space
    script: |
      if (" ") { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: not_text
    script: |
      if (!abc) { print yes } else { print no }
    expect: {stdout: "no\n", warnings: []}
  - name: not_blank
    script: |
      if (!"") { print yes } else { print no }
    expect: {stdout: "yes\n", warnings: []}
  - name: cells
    script: |
      import usage.csv source aws
      where ([cost]) {
        set tag to paid
      }
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {tables: {aws.usage: "host,cost,tag\nweb,5,paid\ndb,20,paid\nweb,0,\nvm,,\n"}}
