python_version_flag = rule(lambda ctx: [config_common.FeatureFlagInfo(value = "PY3")])
