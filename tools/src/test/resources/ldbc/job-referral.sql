WITH near AS (
  SELECT b FROM knows WHERE a = 14
  UNION SELECT far.b FROM knows JOIN knows far ON far.a = knows.b WHERE knows.a = 14)
SELECT 'urn:rdfpath:Person/' || p.id, firstName, company.name, workFrom
FROM near JOIN Person p ON p.id = b JOIN Person_workAt_Company w ON w.PersonId = b
JOIN Organisation company ON company.id = w.CompanyId JOIN Place ON Place.id = company.LocationPlaceId
WHERE Place.name = 'India' AND workFrom < 2012 AND b != 14
ORDER BY 4, 1, 3 DESC LIMIT 10
