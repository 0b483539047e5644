WITH RECURSIVE walk(a, b, length) AS (
  SELECT a, b, 1 FROM knows
  UNION SELECT walk.a, knows.b, length + 1 FROM walk JOIN knows ON knows.a = walk.b WHERE length < 50)
SELECT length, count(*) FROM (SELECT min(length) AS length FROM walk WHERE a != b GROUP BY a, b)
GROUP BY length ORDER BY length
