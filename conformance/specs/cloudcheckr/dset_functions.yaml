dialect: cloudcheckr
basis: ruling
cases:
  - name: exists
    basis: documented
    cite: https://success.cloudcheckr.com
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
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      var x = @DSET_EXISTS(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n", warnings: []}
  - name: not_empty
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      var x = @DSET_EMPTY(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: empty
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      import heads.csv source aws
      var x = @DSET_EMPTY(aws.heads)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: missing_in_strict_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      option mode = strict
      var x = @DSET_EMPTY(aws.nope)
      print ${x}
    files: *dsets
    expect: {error: unknown-dset}
  - name: missing_in_permissive_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_EMPTY(aws.nope)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n", warnings: []}
  - name: not_empty_in_permissive_mode
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      option mode = permissive
      var x = @DSET_EMPTY(aws.usage)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: column_exists
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      var x = @COLUMN_EXISTS(cost)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: column_does_not_exist
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      var x = @COLUMN_EXISTS(tax)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: qualified_column
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      import rates.csv source price
      var x = @COLUMN_EXISTS(price.rates.rate)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
  - name: plain_column_is_in_the_default_dset
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      import rates.csv source price
      var x = @COLUMN_EXISTS(rate)
      print ${x}
    files: *dsets
    expect: {stdout: "0\n"}
  - name: plain_column_follows_the_default_dset
    basis: documented
    cite: https://success.cloudcheckr.com
    script: |
      import usage.csv source aws
      import rates.csv source price
      default dset price.rates
      var x = @COLUMN_EXISTS(rate)
      print ${x}
    files: *dsets
    expect: {stdout: "1\n"}
