#!/usr/bin/env bash
# Runs ./project3 on every test case and scores its files. With twosat installed, you are also told
# why a part is wrong.
# shellcheck disable=SC2317 # edges and components are called through same
set -u
export LC_ALL=C

numbers() { sed 's/->/ /g' "$1" | tr '\r,;:(){}[]' '          '; }

edges() { numbers "$1" | awk '{ for (i = 2; i <= NF; i++) print $1, $i }' | sort -u; }

# Each literal with the smallest literal of its line, so that no order matters.
components() {
  numbers "$1" | awk '{ least = $1; for (i = 2; i <= NF; i++) if ($i < least) least = $i
                            for (i = 1; i <= NF; i++) print $i, least }' | sort
}

same() { [ -f "$2" ] && cmp -s <("$1" "$2") <("$1" "$3"); }

# Any values that satisfy every clause are right.
assignment_is_right() {
  [ -f "$1" ] || return 1
  if [ "$(head -c 2 "$2")" = -1 ]; then
    [ "$(tr -d '[:space:]' <"$1")" = -1 ]
    return
  fi
  awk 'FILENAME == ARGV[1] { for (i = 1; i <= NF; i++) { value[++n] = $i; if ($i !~ /^[01]$/) bad = 1 }; next }
       FNR == 1 { if ($1 != n) bad = 1; next }
       NF { holds = 0; for (i = 1; i <= NF; i++) if ($i > 0 ? value[$i] == 1 : value[-$i] == 0) holds = 1
            if (!holds) bad = 1 }
       END { exit bad }' <(numbers "$1") "$3"
}

# The grader's limits. Change them if your instructor has set others.
seconds=10
memory_kib=1048576
stack_kib=8192
kit=$PWD
clock=()
command -v timeout >/dev/null && clock=(timeout $((4 * seconds)))

# usage: run INPUT STACK_KIB FOLDER. macOS and Windows ignore some of these limits.
run() {
  (
    cd "$3" || exit
    { ulimit -S -t $seconds; ulimit -S -s "$2"; ulimit -S -v $((memory_kib + $2 - stack_kib)); ulimit -c 0; } 2>/dev/null
    exec ${clock[@]+"${clock[@]}"} "$kit/project3" "$kit/$1" </dev/null >/dev/null
  )
}

# usage: explain INPUT STATUS
explain() {
  local larger
  larger=$(ulimit -H -s)
  [ "$larger" != unlimited ] || larger=262144
  case $(kill -l "$2" 2>/dev/null):$2 in
    XCPU:1?? | *:124) echo "project3 ran into the time limit of $seconds s" ;;
    SEGV:1??)
      mkdir -p output/again
      run "$1" "$larger" output/again 2>/dev/null
      if [ $? -eq "$2" ]; then
        echo "project3 crashed with a segmentation fault; twosat debug can say where"
      else
        echo "project3 overflowed its stack of $((stack_kib / 1024)) MiB: with a larger one it gets further. Recursion on a long path does that, and so does a huge local array"
      fi
      ;;
    *) echo "project3 ended with status $2" ;;
  esac
}

rm -rf output && mkdir output
failed=0
for input in testcases/input?.txt testcases/input??.txt; do
  name=$(basename "$input" .txt)
  run "$input" $stack_kib output || echo "$name: $(explain "$input" $?)"
  score=0
  same edges "output/${name}_part1.txt" "expected/${name}_part1.txt" && score=$((score + 30))
  same components "output/${name}_part2.txt" "expected/${name}_part2.txt" && score=$((score + 40))
  assignment_is_right "output/${name}_part3.txt" "expected/${name}_part3.txt" "$input" && score=$((score + 30))
  if [ "$score" -lt 100 ] && command -v twosat >/dev/null; then
    echo "$name:"
    twosat check "$input" --dir output || failed=1
  else
    echo "$name: $score/100"
    [ "$score" -eq 100 ] || failed=1
  fi
done
[ "$failed" -eq 0 ] || echo "twosat debug finds the smallest formula that your program gets wrong." >&2
exit "$failed"
