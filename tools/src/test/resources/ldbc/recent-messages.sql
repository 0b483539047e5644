WITH message AS (
  SELECT 'Post/' || id AS id, CreatorPersonId, creationDate, coalesce(content, imageFile) AS text FROM Post
  UNION ALL SELECT 'Comment/' || id, CreatorPersonId, creationDate, content FROM Comment)
SELECT 'urn:rdfpath:Person/' || p.id, firstName, lastName, 'urn:rdfpath:' || m.id, text, m.creationDate
FROM knows JOIN Person p ON p.id = b JOIN message m ON m.CreatorPersonId = b
WHERE a = 14 AND m.creationDate < '2012-11-01'
ORDER BY 6 DESC, 4 LIMIT 20
