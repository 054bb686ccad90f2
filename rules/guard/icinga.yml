rules:
  guard/icinga-measurement:
    dialect: icinga
    in: object re"^Influxdb" > re"^(?:host_template|service_template)$" {}
    require: measurement
    message: This template has no `measurement`.
    description: Icinga requires one, but `+=` keeps the default.
    tests:
      invalid:
        - "object InfluxdbWriter \"a\" {\nhost_template = {\n}\n}"
      valid:
        - "object InfluxdbWriter \"a\" {\nhost_template = {\nmeasurement = \"b\"\n}\n}"
