dialect: transcript
basis: ruling
cases:
  - name: exists
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(aws.usage)
      print ${x}
    files: &dsets
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
      rates.csv: "host,rate\nweb,2\ndb,3\n"
      heads.csv: "a,b\n"
      nothing.csv: ''
    expect: {stdout: "1\n"}
  - name: does_not_exist
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n", warnings: []}
  - name: not_empty
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @DSET_EMPTY(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: empty
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      import heads.csv source aws
      var x = @DSET_EMPTY(aws.heads)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: missing_in_strict_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      option mode = strict
      var x = @DSET_EMPTY(aws.nope)
      print ${x}
    files: *dsets
    expect: {error: unknown-dset}
  - name: missing_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_EMPTY(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n", warnings: []}
  - name: not_empty_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_EMPTY(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: column_exists
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @COLUMN_EXISTS(cost)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: column_does_not_exist
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @COLUMN_EXISTS(tax)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: qualified_column
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      import rates.csv source price
      var x = @COLUMN_EXISTS(price.rates.rate)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: plain_column_is_in_the_default_dset
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      import rates.csv source price
      var x = @COLUMN_EXISTS(rate)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: plain_column_follows_the_default_dset
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      import rates.csv source price
      default dset price.rates
      var x = @COLUMN_EXISTS(rate)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: row_count
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @DSET_ROWCOUNT(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "4\n"}
  - name: column_count
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      var x = @DSET_COLCOUNT(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "3\n"}
  - name: row_count_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_ROWCOUNT(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n", warnings: []}
  - name: column_count_in_permissive_mode
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_COLCOUNT(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n", warnings: []}
  - name: row_count_in_strict_mode
    script: |
      import usage.csv source aws
      var x = @DSET_ROWCOUNT(aws.usag)
      print ${x}
    files: *dsets
    expect: {error: unknown-dset, error_contains: 'did you mean `aws.usage`'}
  - name: column_count_in_strict_mode
    script: |
      import usage.csv source aws
      var x = @DSET_COLCOUNT(aws.nope)
      print ${x}
    files: *dsets
    expect: {error: unknown-dset}
  - name: headings_alone
    script: |
      import usage.csv source aws
      import heads.csv source aws
      var x = @CONCAT(@DSET_ROWCOUNT(aws.heads), @DSET_COLCOUNT(aws.heads))
      print ${x}
    files: *dsets
    expect: {stdout: "02\n"}
  - name: an_empty_file
    script: |
      import usage.csv source aws
      import nothing.csv source aws
      var x = @CONCAT(@DSET_EXISTS(aws.nothing), @DSET_EMPTY(aws.nothing))
      print ${x}
    files: *dsets
    expect: {stdout: "11\n"}
  - name: quoted_name
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS("aws.usage")
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: name_with_a_variable
    script: |
      import usage.csv source aws
      var name = usage
      var x = @DSET_EXISTS(aws.${name})
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: name_with_a_hyphen
    script: |
      import usage.csv source aws
      import rates.csv source eu-1
      var x = @DSET_ROWCOUNT(eu-1.rates)
      print ${x}
    files: *dsets
    expect: {stdout: "2\n"}
  - name: name_is_case_sensitive
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(AWS.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: malformed_name
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: column_of_a_missing_dset
    script: |
      import usage.csv source aws
      var x = @COLUMN_EXISTS(no.such.cost)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: column_with_spaces_and_a_slash
    script: |
      import usage.csv source aws
      create column "line item/tax"
      var x = @COLUMN_EXISTS(line item/tax)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: deleted_column
    script: |
      import usage.csv source aws
      delete column cost
      var x = @COLUMN_EXISTS(cost)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: deleted_dset
    script: |
      import usage.csv source aws
      import rates.csv source price
      delete dset price.rates
      var x = @DSET_EXISTS(price.rates)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: deleted_rows
    script: |
      import usage.csv source aws
      where ([host] == web) {
      delete rows
      }
      var x = @DSET_ROWCOUNT(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "2\n"}
  - name: guarded
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(a.b) && !@DSET_EMPTY(a.b)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: strict_again
    script: |
      import usage.csv source aws
      option mode = permissive
      option mode = strict
      var x = @DSET_EMPTY(a.b)
      print ${x}
    files: *dsets
    expect: {error: unknown-dset}
  - name: column_before_any_import
    expression: '@COLUMN_EXISTS(cost)'
    expect: {value: '0'}
  - name: row_count_inside_where_is_of_all_rows
    script: |
      import usage.csv source aws
      where ([host] == db) {
        set tag = @DSET_ROWCOUNT(aws.usage)
      }
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {tables: {aws.usage: "host,cost,tag\nweb,5,\ndb,20,4\nweb,0,\nvm,,\n"}}
