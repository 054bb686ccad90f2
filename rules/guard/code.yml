rules:
  guard/jenkins-stage:
    dialect: groovy
    in: [stages, parallel]
    require: stage
    message: There is no `stage` in here, which Jenkins refuses.
    description: A declarative pipeline needs a stage in each `stages` and `parallel`.
    tests:
      invalid:
        - stages { }
      valid:
        - stages { stage('a') { } }

  guard/jenkins-steps:
    dialect: groovy
    forbid: steps { not * }
    message: Jenkins refuses empty `steps`.
    description: A declarative pipeline needs a step in each `steps`.
    tests:
      invalid:
        - steps { }
      valid:
        - steps { sh 'a' }

  guard/jenkins-stages:
    dialect: groovy
    in: pipeline
    require: stages
    message: Jenkins refuses a `pipeline` with no `stages`.
    description: A declarative pipeline needs its `stages`.
    tests:
      invalid:
        - pipeline { }
      valid:
        - pipeline { stages { } }

  guard/jenkins-stage-work:
    dialect: groovy
    in: stages > stage
    require: 're"^(?:steps|stages|parallel|matrix)$"'
    message: Jenkins refuses a `stage` with nothing to run.
    description: A declarative stage needs `steps`, `stages`, `parallel` or `matrix`.
    tests:
      invalid:
        - stages { stage('a') { } }
      valid:
        - stages { stage('a') { steps { } } }

  guard/swift-empty-case:
    dialect: swift
    builtin: swift-empty-case
    message: Swift refuses a `case` with no statement.
    description: Each case of a `switch` needs a statement.
    tests:
      invalid:
        - "switch a {\ndefault:\n}"
      valid:
        - "switch a {\ndefault:\n  break\n}"

  guard/json-key-once:
    dialect: json
    builtin: json-key-once
    message: "`<name>` is already set, at <first>."
    description: Readers of JSON differ on which of two equal keys counts.
    tests:
      invalid:
        - '{ "a": 1, "a": 2 }'
      valid:
        - '{ "a": 1, "b": 2 }'
