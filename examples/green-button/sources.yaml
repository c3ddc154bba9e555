- files: "*.xml"
  columns: { usage_point: account, delivered: Use }
  other_columns: ignore
