-- The made-up tariff in rules/ as an analyst would write it for DuckDB: for 2025 only, with no checks, and in
-- floating point until amounts are billed. Run it in a folder that holds meters.csv and prices.csv.
CREATE TABLE calendar AS
  WITH hours AS (
    SELECT hour, Spot, hour[:10]::DATE AS day,
      epoch((hour[:16] || ':00')::TIMESTAMP)::BIGINT // 60 - 60 * hour[17:19]::INT AS utc_minute
    FROM read_csv('prices.csv', auto_type_candidates = ['DOUBLE', 'VARCHAR'])
  ), quarters AS (
    SELECT hour[:14] || minute || hour[17:] AS stamp, hour[12:14] || minute AS clock,
      (utc_minute + minute::INT)::INT AS utc_minute, day, Spot,
      day BETWEEN '2025-05-15' AND '2025-09-30' AS summer,
      isodow(day) <= 5 AND day NOT IN
        ('2025-01-01', '2025-04-18', '2025-05-26', '2025-07-04', '2025-09-01', '2025-11-27', '2025-12-25') AS working
    FROM hours, (VALUES ('00'), ('15'), ('30'), ('45')) minutes(minute)
  )
  SELECT stamp, utc_minute, Spot, last_day(day) AS month_end,
    CASE WHEN clock < '06:00' OR clock >= '22:00' THEN 'Night'
         WHEN working AND summer AND clock BETWEEN '13:00' AND '18:45' THEN 'Peak'
         WHEN working AND NOT summer AND (clock BETWEEN '07:30' AND '09:15' OR clock BETWEEN '16:30' AND '19:45') THEN 'Peak'
         ELSE 'Day' END AS band
  FROM quarters;

CREATE TABLE bands AS
  SELECT account, month_end, band, sum(Use) AS kwh, sum(Use * Spot) / 1000 AS at_spot, 2 * max(half_hour) AS kw,
    sum(greatest(Reactive - 0.4 * Use, 0)) AS excess_kvarh
  FROM (
    SELECT account, month_end, band, Use, Reactive, Spot,
      Use + lag(Use) OVER (PARTITION BY account ORDER BY utc_minute) AS half_hour
    FROM read_csv('meters.csv', auto_type_candidates = ['DOUBLE', 'VARCHAR']) meters
    JOIN calendar ON meters."interval" = calendar.stamp
  ) WHERE year(month_end) = 2025 GROUP BY ALL;

CREATE TABLE months AS
  SELECT account, month_end, sum(kwh) AS kwh, sum(at_spot) AS at_spot, max(kw) AS kw,
    sum(excess_kvarh) FILTER (band <> 'Night') AS excess_kvarh,
    150 * day(month_end) AS first_end, greatest(150 * day(month_end), 300 * max(kw)) AS second_end
  FROM bands GROUP BY account, month_end;

CREATE TABLE bill AS
  SELECT month_end, account, section, item, round(amount, 2)::DECIMAL(18, 2) AS amount FROM (
    SELECT month_end, account, '1.1' AS section, NULL AS item, at_spot * 1.045 AS amount FROM months
    UNION ALL SELECT month_end, account, '1.2', band,
      kwh * CASE band WHEN 'Peak' THEN 0.0917 WHEN 'Day' THEN 0.0433 ELSE 0.0189 END FROM bands
    UNION ALL SELECT month_end, account, '1.3', 'First', least(kwh, first_end) * 0.0093 FROM months
    UNION ALL SELECT month_end, account, '1.3', 'Second', greatest(least(kwh, second_end) - first_end, 0) * 0.0071 FROM months
    UNION ALL SELECT month_end, account, '1.3', 'Third', greatest(kwh - second_end, 0) * 0.0043 FROM months
    UNION ALL SELECT month_end, account, '1.4', NULL, kw * 9.8731 FROM months
    UNION ALL SELECT month_end, account, '1.5', NULL, excess_kvarh * 0.0127 FROM months
  );

INSERT INTO bill
  SELECT month_end, account, '1.6', NULL, greatest(21 * day(month_end) - sum(amount), 0)
  FROM bill WHERE section IN ('1.2', '1.4', '1.5') GROUP BY month_end, account;

INSERT INTO bill
  SELECT month_end, account, '1.7', NULL, round(sum(amount) * 0.0625, 2) FROM bill GROUP BY month_end, account;

COPY (
  SELECT strftime(month_end, '%Y-%m') AS month, account, section, item, amount FROM bill WHERE amount <> 0 ORDER BY ALL
) TO '/dev/stdout' (HEADER);
