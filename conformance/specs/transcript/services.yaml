dialect: transcript
basis: ruling
date: "20250305"
files:
  in.csv: |
    k,r
    vm,2
cases:
  - name: one_service
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/service
    script: |
      import in.csv source t alias a
      service {
          usage_col k
          key = vm # comment
          group = "A B"
          interval = Daily
          model = prorated
          unit_label = GB
          rate = 0.5
          effective_date = 20240229
      }
    expect:
      files:
        report/services.json: |
          {
            "version": 1,
            "services": [
              {
                "key": "vm",
                "description": "vm",
                "category": "A B",
                "unit_label": "GB",
                "interval": "daily",
                "model": "prorated",
                "charge_model": "peak",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "revisions": [
                  {
                    "effective_date": "20240229",
                    "rate": "0.5"
                  }
                ]
              }
            ]
          }
      warnings: []

  - name: one_for_each_key_from_its_first_row
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          description_col = "d d"
          charge_model = "Average"
          consumption_col = r
          set_rate_using = r
          cogs_col = r
      }
    files:
      in.csv: |
        k,d d,r
        vm,Machine,0.00000000000000012345
        ,x,1
        vm,Later,3
        ip,,1.50
    expect:
      files:
        report/services.json: |
          {
            "version": 1,
            "services": [
              {
                "key": "ip",
                "description": "ip",
                "category": "Default",
                "unit_label": "Units",
                "interval": "monthly",
                "model": "unprorated",
                "charge_model": "average",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "consumption_col": "r",
                "revisions": [
                  {
                    "effective_date": "20250305",
                    "cogs_col": "r",
                    "rate": "1.50"
                  }
                ]
              },
              {
                "key": "vm",
                "description": "Machine",
                "category": "Default",
                "unit_label": "Units",
                "interval": "monthly",
                "model": "unprorated",
                "charge_model": "average",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "consumption_col": "r",
                "revisions": [
                  {
                    "effective_date": "20250305",
                    "cogs_col": "r",
                    "rate": "0.00000000000000012345"
                  }
                ]
              }
            ]
          }
      warnings: [blank-service-key]

  - name: keys_are_cut_to_127_characters
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/service
    script: |
      import in.csv source t alias a
      var long = @PAD(127, x, x)
      service {
          key = ${long}a
          usage_col = k
      }
      service {
          key = ${long}b
          usage_col = k
      }
    expect:
      files:
        report/services.json: null
      error: duplicate-name

  - name: of_a_repeated_key_the_first_stays
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/service
    script: |
      import in.csv source t alias a
      option mode = permissive
      service {
          key = vm
          usage_col = k
      }
      service {
          key = vm
          usage_col = k
          rate = 9
      }
      terminate
    expect:
      files:
        report/services.json: |
          {
            "version": 1,
            "services": [
              {
                "key": "vm",
                "description": "vm",
                "category": "Default",
                "unit_label": "Units",
                "interval": "monthly",
                "model": "unprorated",
                "charge_model": "peak",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "revisions": [
                  {
                    "effective_date": "20250305"
                  }
                ]
              }
            ]
          }
      warnings: [duplicate-name]

  - name: a_stored_service_is_left_alone
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/service
    script: |
      import in.csv source t alias a
      service {
          key = vm
          usage_col = k
      }
    files:
      report/services.json: {from: fixtures/services_vm.json}
    expect:
      files:
        report/services.json: {from: fixtures/services_vm.json}
      warnings: [service-exists]

  - name: overwrite_replaces_it
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/option
    script: |
      import in.csv source t alias a
      option services = overwrite
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      report/services.json: {from: fixtures/services_vm.json}
    expect:
      files:
        report/services.json: |
          {
            "version": 1,
            "services": [
              {
                "key": "vm",
                "description": "vm",
                "category": "Default",
                "unit_label": "Units",
                "interval": "monthly",
                "model": "unprorated",
                "charge_model": "peak",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "revisions": [
                  {
                    "effective_date": "20250305",
                    "rate": "2"
                  }
                ]
              }
            ]
          }
      warnings: []

  - name: update_adds_a_revision
    script: |
      import in.csv source t alias a
      option services = update
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      report/services.json: {from: fixtures/services_vm.json}
    expect:
      files:
        report/services.json: |
          {
            "version": 1,
            "services": [
              {
                "key": "vm",
                "description": "vm",
                "category": "Default",
                "unit_label": "Units",
                "interval": "monthly",
                "model": "unprorated",
                "charge_model": "peak",
                "service_type": "automatic",
                "dset": "t.a",
                "usage_col": "k",
                "revisions": [
                  {
                    "effective_date": "20250101",
                    "rate": "1"
                  },
                  {
                    "effective_date": "20250305",
                    "rate": "2"
                  }
                ]
              }
            ]
          }
      warnings: []

  - name: the_same_rate_adds_none
    script: |
      import in.csv source t alias a
      option services = update
      service {
          key = vm
          usage_col = k
          description = Old
          rate = 1.00
      }
    files:
      report/services.json: {from: fixtures/services_vm.json}
    expect:
      files:
        report/services.json: {from: fixtures/services_vm.json}
      warnings: []

  - name: format_version_1_is_read_and_written_whole
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      in.csv: |
        k,r
        disk,9
      report/services.json: {from: fixtures/services_v1.json}
    expect:
      files:
        report/services.json: {from: fixtures/services_v1.json}
      warnings: []

  - name: a_newer_version_is_left_alone
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      report/services.json: |
        {"version": 2}
    expect:
      files:
        report/services.json: |
          {"version": 2}
      error: unsupported

  - name: an_unknown_field_is_not_lost
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      report/services.json: |
        {"version": 1, "services": [], "owner": "x"}
    expect:
      files:
        report/services.json: |
          {"version": 1, "services": [], "owner": "x"}
      error: malformed-file
      error_contains: "owner"

  - name: nor_is_one_in_a_revision
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      report/services.json: |
        {
          "version": 1,
          "services": [
            {
              "key": "vm",
              "description": "vm",
              "category": "Default",
              "unit_label": "Units",
              "interval": "monthly",
              "model": "unprorated",
              "charge_model": "peak",
              "service_type": "automatic",
              "dset": "t.a",
              "usage_col": "k",
              "revisions": [
                {
                  "effective_date": "20250305",
                  "tier": "1"
                }
              ]
            }
          ]
        }
    expect:
      error: malformed-file
      error_contains: "tier"

  - name: a_failed_run_stores_nothing
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
      terminate with error
    expect:
      files:
        report/services.json: null
      error: terminated

  - name: a_bad_row_defines_nothing
    script: |
      import in.csv source t alias a
      option mode = permissive
      services {
          usages_col = k
          interval_col = r
      }
    files:
      in.csv: |
        k,r
        a,daily
        b,weekly
    expect:
      files:
        report/services.json: null
      warnings: [invalid-value]

  - name: empty_dset
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          set_rate_using = r
      }
    files:
      in.csv: |
        k,r
    expect:
      files:
        report/services.json: null
      warnings: []

  - name: unknown_column
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          instance_col = i
      }
    expect:
      error: unknown-column

  - name: one_rate_of_both_kinds
    script: |
      import in.csv source t alias a
      services {
          usages_col = k
          rate_col = r
          set_rate_using = r
      }
    expect:
      error: syntax

  - name: bad_date
    script: |
      import in.csv source t alias a
      service {
          key = vm
          usage_col = k
          effective_date = 20250230
      }
    expect:
      error: invalid-value

  - name: not_in_where
    script: |
      import in.csv source t alias a
      where ([r] > 1) {
      services {
          usages_col = k
          set_rate_using = r
      }
      }
    expect:
      error: misplaced
