dialect: transcript
basis: ruling
cases:
  - name: true
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      if (1 == 1) {
        print a
        print b
      }
      print c
    expect: {stdout: "a\nb\nc\n"}
  - name: false
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      if (1 == 2) {
        print a
      }
      print c
    expect: {stdout: "c\n"}
  - name: true_with_else
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      if (1 == 1) {
        print a
      } else {
        print b
      }
    expect: {stdout: "a\n"}
  - name: false_with_else
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      if (1 == 2) {
        print a
      } else {
        print b
      }
    expect: {stdout: "b\n"}
  - name: nested
    script: |
      if (1) {
        if (0) {
          print a
        } else {
          print b
        }
      } else {
        print c
      }
    expect: {stdout: "b\n"}
  - name: else_belongs_to_its_own_block
    script: |
      if (0) {
        if (1) {
          print a
        }
      }
      else {
        print b
      }
    expect: {stdout: "b\n"}
  - name: else_if_takes_the_first_true_arm
    script: |
      if (0) {
        print a
      } else if (1) {
        print b
      } else if (1) {
        print c
      } else {
        print d
      }
    expect: {stdout: "b\n"}
  - name: else_if_with_no_true_arm
    script: |
      if (0) { print a } else if (0) { print b }
      print c
    expect: {stdout: "c\n"}
  - name: later_arms_are_not_evaluated
    script: |
      if (1) { print a } else if (${nope} / 0) { print b }
    expect: {stdout: "a\n", warnings: []}
  - name: the_test_is_made_once
    script: |
      var x = 1
      if (${x} == 1) {
        var x = 2
      } else if (${x} == 2) {
        print again
      }
    expect: {stdout: ''}
  - name: empty_blocks
    script: |
      if (1) {} else { }
      print a
    expect: {stdout: "a\n"}
  - name: no_outer_parentheses
    script: |
      if (1) && (0) { print a } else { print b }
    expect: {stdout: "b\n"}
  - name: names_in_a_skipped_block_are_not_looked_up
    script: |
      if (0) {
        set nope to ${nope}
      }
    expect: {warnings: []}
  - name: terminate_in_a_block
    script: |
      if (1) {
        if (1) { terminate }
        print a
      }
      print b
    expect: {stdout: ''}
  - name: an_error_in_the_test
    script: |
      print a
      if (${nope}) { print b }
      print c
    expect: {stdout: "a\n", error: unknown-variable, error_line: 2}
  - name: permissive_mode_skips_both_blocks
    script: |
      option mode = permissive
      if (${nope}) { print a } else { print b }
      print c
    expect: {stdout: "c\n", warnings: [unknown-variable]}
  - name: permissive_mode_goes_on_inside_a_block
    script: |
      option mode = permissive
      if (1) {
        print ${nope}
        print a
      }
    expect: {stdout: "a\n"}
  - name: a_column_before_any_import
    script: |
      if ([a] == 1) { }
    expect: {error: unknown-dset}
