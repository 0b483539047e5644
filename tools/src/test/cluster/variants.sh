# The variants of tools/cluster-tests. Answers are compared with those of the embedded launcher.

search='user1 :: userKnows(*3).count()'
join='PREFIX m: <http://music.example/> SELECT ?c (COUNT(*) AS ?n) { ?u m:userKnows ?v . ?v m:userCountry ?c } GROUP BY ?c'
ages='* :: userAge'
route='Basel :: rail {cost(minutes)} (*2).distance(Lugano)'
jobs=(--execution mapreduce)
failures=0

rdfpath() { yarn_jar "$jar" "$@"; }
embedded() { HADOOP_CONF_DIR='' "$root/tools/rdfpath" "$@"; }

check() { # NAME COMMAND...
  local start=$SECONDS
  if "${@:2}" >"$home/out" 2>"$home/err"; then
    echo "ok    $1 ($((SECONDS - start)) s)"
  else
    echo "FAIL  $1"
    tail -n 15 "$home/out" "$home/err" | cut -c 1-400
    failures=$((failures + 1))
  fi
}

same_rows() { [[ -s $1 ]] && diff <(sort "$1") <(sort "$2"); }

agrees() { # STORE COMMAND QUERY OPTION...
  embedded "$2" --store "$home/store" --format tsv "$3" >"$home/expected" &&
    rdfpath "$2" --store "$1" --format tsv "${@:3}" >"$home/actual" &&
    same_rows "$home/expected" "$home/actual"
}

writes() { # STORE FOLDER OPTION...
  embedded query --store "$home/store" "$ages" >"$home/expected" &&
    rdfpath query --store "$1" --format text --output "$2" "${@:3}" "$ages" &&
    dfs -cat "$2/_SUCCESS" "$2/*.txt" >"$home/actual" &&
    same_rows "$home/expected" "$home/actual"
}

loads() { # COMMAND FOLDER OPTION...
  "$1" load "${@:3}" "$2"/{graph.nt,one.jsonld,people.zip,routes.ttl} --edges "$2/knows.csv"
}

removes() { # STORE FILE
  rdfpath load "${jobs[@]}" --store "$1" --remove "$2" &&
    [[ $(rdfpath export --store "$1" | wc -l) -eq $((triples - 1)) ]]
}

counts() { # api|job STORE
  local ours=$classpath:$jar
  [[ $1 == api ]] && ours=$jar:$classpath
  [[ $(classpath=$ours yarn_jar "$home/user.jar" CountTriples -libjars "$jar" "$@") == "$triples" ]]
}

all_ran_in_queue() { # QUEUE AT_LEAST
  hadoop yarn.client.cli.ApplicationCLI application -list -appStates ALL | grep '^application_' >"$home/applications"
  cat "$home/applications"
  (($(wc -l <"$home/applications") >= $2)) && ! grep -qv "$1.*SUCCEEDED" "$home/applications"
}

history_is_readable() {
  local id
  id=$(grep -m 1 -o 'application_[0-9_]*' <(sort "$home/applications"))
  hadoop mapred.JobClient -status "${id/application/job}" | grep 'ROWS_IN=[1-9]'
}

prepare() {
  embedded generate --triples 20000 >"$home/graph.nt"
  head -n 5 "$home/graph.nt" >"$home/tiny.nt"
  mkdir "$home/in"
  cp "$home/graph.nt" "$root"/docs/examples/{knows.csv,routes.ttl} "$home/in"
  echo '{"@id": "urn:a", "urn:says": {"@value": "hi", "@language": "en"}}' >"$home/in/one.jsonld"
  command jar -c -M -f "$home/in/people.zip" -C "$root/docs/examples" people.ttl
  loads embedded "$home/in" --execution auto --store "$home/store" 2>/dev/null
  triples=$(embedded export --store "$home/store" | wc -l)
  javac -nowarn -proc:none -cp "$jar:$jars/*" -d "$home/classes" "$root"/tools/src/test/cluster/*.java
  command jar -c -f "$home/user.jar" -C "$home/classes" .
}

# A site whose defaults suit other work, with small containers.
variant_version() {
  quick_containers
  site mapred-site mapreduce.job.{reduces=9,ubertask.enable=true} mapreduce.map.output.compress=true \
    mapreduce.fileoutputcommitter.algorithm.version=2 mapreduce.{map,reduce}.memory.mb=256
  site yarn-site yarn.scheduler.minimum-allocation-mb=256 yarn.nodemanager.pmem-check-enabled=false
  start_hdfs
  start_yarn
  dfs -put "$home/in" /
  check 'load' loads rdfpath /in --store /store
  check 'search as jobs' agrees /store query "$search" "${jobs[@]}"
  check 'search by levels' agrees /store query "$search" "${jobs[@]}" --disable-rule search-each-start
  check 'SPARQL join with two reducers' agrees /store sparql "$join" "${jobs[@]}" -Dmapreduce.job.reduces=2
  check 'cheapest route, best first' agrees /store query "$route" "${jobs[@]}"
  check 'cheapest route, by levels' agrees /store query "$route" "${jobs[@]}" --disable-rule search-best-first
  check 'Parquet output by a task' rdfpath export --store /store "${jobs[@]}" --format parquet --output /export
  check 'Java API' counts api /store
  check 'InputFormat' counts job /store
  check 'a removal, merged by jobs' removes /store /in/one.jsonld
  check 'every job ran in the queue' all_ran_in_queue graphs 9
  check 'the history server reads our jobs' history_is_readable
}

milliseconds() {
  local start=${EPOCHREALTIME/[.,]/}
  "$@" >/dev/null 2>>"$home/logs/timed" || return
  echo $(((${EPOCHREALTIME/[.,]/} - start) / 1000))
}

# Prints times, and judges none of them.
variant_timing() {
  local empty again load all found
  start_hdfs
  start_yarn
  dfs -put "$home"/{store,tiny.nt} /
  empty=$(milliseconds yarn_jar "$home/user.jar" EmptyJob /tiny.nt)
  load=$(milliseconds rdfpath load --store /tiny /tiny.nt)
  found=$(milliseconds rdfpath query --store /store "${jobs[@]}" --disable-rule search-each-start 'user1 :: userKnows(*3)')
  again=$(milliseconds yarn_jar "$home/user.jar" EmptyJob /tiny.nt)
  echo "ms: empty job $empty before and $again after; tiny load $load; three-level search as jobs $found"
  all=$(milliseconds rdfpath load --replace --store /tiny "${jobs[@]}" /tiny.nt)
  echo "ms: tiny load with every step a job $all"
}

created_only_in_zone() {
  grep -hE 'cmd=create.*(stage-|_work|_temporary)' "$home"/logs/NameNode-900? >"$home/created"
  [[ -s $home/created ]] && ! grep -v 'src=/zone/' "$home/created"
}

may_not_write() { # FOLDER
  [[ $(hadoop fs.FsShell -touchz "$1/mine" 2>&1) == *'Permission denied'* ]]
}

fetched_from_containers() { grep -rq 'Fetcher: fetcher#[0-9]* about to shuffle' "$home/logs/containers"; }

# Input, store, scratch and output each take a turn alone on the second NameNode.
variant_kerberos() {
  quick_containers
  local other=hdfs://localhost:9001 admin=(as_user hadoop/localhost) reader=(as_user "$USER")
  start_kerberos
  hadoop crypto.key.KeyShell create key >"$home/logs/key" 2>&1
  start_hdfs
  start_second_hdfs
  local open=(/tmp{,/staging{,/history{,/done_intermediate}}} "$other/tmp")
  "${admin[@]}" dfs -mkdir /zone "${open[@]}"
  "${admin[@]}" dfs -chmod 1777 "${open[@]}"
  site mapred-site yarn.app.mapreduce.am.staging-dir=/tmp/staging
  start_yarn
  "${admin[@]}" hadoop hdfs.tools.CryptoAdmin -createZone -keyName key -path /zone >>"$home/logs/key" 2>&1
  "${admin[@]}" dfs -put "$home/in" "$other/"
  check 'no access without a login' eval '! dfs -ls /'
  check 'load into a zone from the second NameNode' "${admin[@]}" loads rdfpath "$other/in" --store /zone/store
  check 'the reader may not write to the store' "${reader[@]}" may_not_write /zone/store
  check 'two jobs in the zone, by a user who may only read' "${reader[@]}" agrees /zone/store query \
    '* :: userKnows.count(by end).top(3)' "${jobs[@]}" -Dmapreduce.job.{ubertask.enable=false,reduces=2}
  check 'their reducers fetched from other containers' fetched_from_containers
  check 'output into the zone' "${admin[@]}" writes /zone/store /zone/ages "${jobs[@]}"
  check 'temporary files stayed in the zone' created_only_in_zone
  check 'output on the second NameNode' "${reader[@]}" writes /zone/store "$other/tmp/ages" "${jobs[@]}"
  check 'scratch on the second NameNode' "${reader[@]}" agrees /zone/store query "$ages" "${jobs[@]}" --scratch "$other/tmp"
  check 'load onto the second NameNode' "${admin[@]}" loads rdfpath "$other/in" --store "$other/store"
  check 'store on the second NameNode' "${reader[@]}" agrees "$other/store" query "$ages" "${jobs[@]}"
  check 'InputFormat on the second NameNode' "${reader[@]}" counts job "$other/store"
  check 'no job failed and was run again' "${admin[@]}" all_ran_in_queue graphs 9
}

copies() { grep -ci 'x-amz-copy-source' "$home/logs/s3" || true; }

variant_s3() {
  quick_containers
  local bucket=s3a://bucket
  start_s3
  start_hdfs
  start_yarn
  head -n 9000 "$home/graph.nt" >"$home/first.nt"
  dfs -put -d "$home"/{first,graph}.nt "$bucket/"
  check 'load' rdfpath load --store "$bucket/store" "$bucket/first.nt"
  check 'append as jobs' rdfpath load --append "${jobs[@]}" --store "$bucket/store" "$bucket/graph.nt"
  check 'verify' rdfpath verify --store "$bucket/store"
  check 'search in the client' agrees "$bucket/store" query "$search"
  check 'output by several tasks, with scratch there too' writes "$bucket/store" "$bucket/ages" "${jobs[@]}" \
    --scratch "$bucket/scratch" -Drdfpath.task.rows=$((($(embedded query --store "$home/store" "$ages.count()") + 1) * 2 / 3))
  check 'output by embedded jobs' writes "$bucket/store" "$bucket/local" "${jobs[@]}" -Dmapreduce.framework.name=local
  check 'nothing was copied' test "$(copies)" -eq 0
  dfs -mv "$bucket/first.nt" "$bucket/moved.nt"
  check 'a copy would have been seen' test "$(copies)" -gt 0
}
