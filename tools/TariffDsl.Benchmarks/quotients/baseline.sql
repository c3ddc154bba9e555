-- The made-up tariff in rules/ as an analyst would write it for DuckDB: for 2025 only, with no checks, and in
-- floating point. Run it in a folder that holds meters.csv and prices.csv.
CREATE TABLE calendar AS
  SELECT hour[:14] || minute || hour[17:] AS stamp, hour[:10]::DATE AS day, hour[12:13] BETWEEN '16' AND '20' AS evening, Spot
  FROM read_csv('prices.csv', auto_type_candidates = ['DOUBLE', 'VARCHAR']), (VALUES ('00'), ('15'), ('30'), ('45')) minutes(minute)
  WHERE hour[:4] = '2025';

CREATE VIEW readings AS
  SELECT account, day, evening, Spot, Use, sqrt(Use * Use + Reactive * Reactive) AS apparent
  FROM read_csv('meters.csv', auto_type_candidates = ['DOUBLE', 'VARCHAR']) meters
  JOIN calendar ON meters."interval" = calendar.stamp;

-- Each day's readings are kept as a list, so that the file is read only once.
CREATE TABLE days AS
  SELECT account, day, sum(Use * Spot) / 963 AS supply, 4 * max(apparent) AS kva,
    4 * max(Use) FILTER (evening) / 0.963 AS evening_kw,
    sum(0.9 * apparent - Use) FILTER (Use > 0 AND Use / apparent < 0.9) AS shortfall,
    avg(Use) AS mean, list(Use) AS uses
  FROM readings GROUP BY ALL;

CREATE TABLE months AS
  SELECT strftime(day, '%Y-%m') AS month, account, sum(supply) AS "1.1", max(kva) * 7.4113 AS "1.2",
    avg(evening_kw) * 3.0719 AS "1.3", sum(shortfall) * 0.0413 AS "1.4",
    sum(list_sum([greatest(one - mean, 0) FOR one IN uses])) * 0.0071 AS "1.5"
  FROM days GROUP BY ALL;

COPY (
  SELECT month, account, section, NULL AS item, round(amount, 2) AS amount
  FROM (UNPIVOT months ON "1.1", "1.2", "1.3", "1.4", "1.5" INTO NAME section VALUE amount)
  WHERE round(amount, 2) <> 0 ORDER BY ALL
) TO '/dev/stdout' (HEADER);
