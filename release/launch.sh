# shellcheck shell=bash disable=SC2154
# What both launchers share. They set root (which holds the examples), jar, options and cache.
# It keeps to Bash 3.2 and to options that BSD's tools have, as macOS has no more.

system=$(uname -s)
proc=/proc
cgroups=/sys/fs/cgroup

fail() {
    echo "ghostband: $1" >&2
    exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
    fail "found no Java${JAVA_HOME:+ in JAVA_HOME, $JAVA_HOME}; install a JDK, version 17 or newer"

require_recent_java() {
    local said version='version "(1\.)?([0-9]+)'
    said=$("$java" -version 2>&1) || fail "$java does not start: $said"
    if [[ $said =~ $version ]] && [ "${BASH_REMATCH[2]}" -lt 17 ]; then
        fail "$java is Java ${BASH_REMATCH[2]}; install a JDK, version 17 or newer, or point JAVA_HOME at one"
    fi
}

is_windows() {
    [[ $system == CYGWIN* || $system == MINGW* || $system == MSYS* ]]
}

# Prints a path as the JVM spells it.
native_path() {
    if is_windows; then cygpath -m "$1"; else echo "$1"; fi
}

# On Linux the JVM spells file names in the locale's character set. That is ASCII, which has no accents, in the C locale and
# if any part of the locale is not installed, of which `locale` complains.
use_locale_with_accents() {
    [ "$system" = Linux ] || return 0
    case $(locale charmap 2>&1) in
        ANSI_X3.4-1968 | *locale:*) ;;
        *) return 0 ;;
    esac
    local name
    for name in C.UTF-8 en_US.UTF-8; do
        if [ "$(env LC_ALL=$name locale charmap 2>&1)" = UTF-8 ]; then
            export LC_ALL=$name
            return 0
        fi
    done
}

# `srun --pty bash` gives its shell the variables of rank 0, though the other ranks are idle shells.
is_in_slurm_shell() {
    [ -n "${SLURM_PTY_PORT:-}" ] && [ "${SLURM_PROCID:-}" = 0 ] && [ "${SLURM_TASK_PID:-}" != $$ ] || return 1
    # The tasks of an srun that is typed into that shell inherit SLURM_PTY_PORT, but not the terminal.
    local input
    input=$(readlink "$proc/${SLURM_TASK_PID:-unknown}/fd/0" 2> /dev/null) || return 0
    [[ $input == /dev/pts/* ]]
}

forget_slurm_step() {
    unset SLURM_STEP_NUM_TASKS SLURM_STEP_TASKS_PER_NODE
    # PMI_SIZE is Slurm's too, unless MPICH's mpirun has been started in between.
    [ -n "${MPI_LOCALNRANKS:-}" ] || unset PMI_SIZE
}

# For macOS, which has no flock, and for file systems that have no locks. The folder of a holder that was killed stays, so
# the wait has an end.
lock_by_folder() {
    local seconds=0
    until mkdir "$cache/locked" 2> /dev/null || [ $((seconds += 1)) -gt 120 ]; do
        sleep 1
    done
    trap 'rmdir "$cache/locked" 2> /dev/null || true' EXIT
}

with_cache_locked() {
    (
        flock 9 2> /dev/null || lock_by_folder
        "$@"
    ) 9> "$cache/lock"
}

# Prints the memory limit in bytes, if it is set by a cgroup above this process's own. Slurm sets it there, and under cgroup v2
# JDK 17 does not look.
inherited_memory_limit() {
    local line group='' kilobytes limit least inherited=''
    [ -r "$proc/self/cgroup" ] || return 0
    while read -r line; do
        if [[ $line == 0::/?* ]]; then group=${line#0::}; fi
    done < "$proc/self/cgroup"
    read -r _ kilobytes _ < "$proc/meminfo" || return 0
    least=$((kilobytes * 1024))
    local own=$group
    while [ -n "$group" ]; do
        if read -r limit 2> /dev/null < "$cgroups$group/memory.max" && [ "$limit" != max ] && [ "$limit" -lt "$least" ]; then
            least=$limit
            [ "$group" = "$own" ] || inherited=$limit
        fi
        group=${group%/*}
    done
    echo "$inherited"
}

choose_heap() {
    # Ranks on one host share its memory. Slurm lists tasks by node, as in 4(x2),3, and the first count is the greatest.
    local sharers=${OMPI_COMM_WORLD_LOCAL_SIZE:-${MPI_LOCALNRANKS:-${SLURM_STEP_TASKS_PER_NODE:-1}}}
    local percent=85 share limit
    sharers=${sharers%%[!0-9]*}
    if [ "${sharers:-1}" -gt 1 ]; then
        printf -v share '%d.%03d' $((percent / sharers)) $((1000 * percent / sharers % 1000))
        flags+=("-XX:MaxRAMPercentage=$share")
    else
        sharers=1
    fi
    limit=$(inherited_memory_limit)
    if [ -n "$limit" ] && [[ $users_flags != *-XX:MaxRAM* ]]; then
        flags+=("-Xmx$((limit * percent / 100 / sharers / 1024))k")
    fi
}

choose_flags() {
    local before="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}"
    local users_flags="$before ${JAVA_OPTS:-} ${_JAVA_OPTIONS:-}"
    local collector='-XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC'
    flags=("@$(native_path "$options")")
    # A step makes almost no garbage, so the simplest collector does, and leaves nearly all the heap to the particles.
    [[ $users_flags =~ $collector ]] || flags+=(-XX:+UseSerialGC -Xmn32m)
    # Elsewhere the JVM does not know this flag, and would not start.
    [ "$system" != Linux ] || flags+=(-XX:+UseTransparentHugePages)
    choose_heap

    # The JVM reads two of the user's variables before the command line. Their switches and sizes are repeated, so that they win.
    local word tuning='^-(XX:[+-][[:alnum:]]+|(XX:[[:alnum:]]+=|Xm[nx])[0-9.]+[kKmMgGtT]?)$'
    for word in $before; do
        if [[ $word =~ $tuning ]]; then flags+=("$word"); fi
    done
}

# Takes a few steps of a scenario, and lists the classes that they load under the name that comes first.
try_out() {
    "$java" "${flags[@]}" -XX:DumpLoadedClassList="$trial/$1.txt" -jar "$native_jar" \
        run "${@:2}" time.steps=20 log.every=10 output.dir="$trial/$1" --fresh || true
}

# Failure costs only speed, and leaves an empty archive so that it is not tried at every start.
archive_classes() {
    [ ! -e "$archive" ] || return 0
    # The trial is no rank of a job.
    unset OMPI_COMM_WORLD_SIZE PMI_SIZE SLURM_STEP_NUM_TASKS
    local trial
    trial=$(native_path "$cache/trial")
    mkdir -p "$trial"
    try_out generated "$(native_path "$root/examples/melt.properties")" particles.cells=5,5,5
    printf '%s\n' model=lj particles.file=generated/final.csv box.max=9,9,9 time.step=0.005 > "$trial/read.properties"
    try_out read "$trial/read.properties"
    # Each list numbers its classes anew, which only those of other loaders need.
    sed '/ source: /d; s/ id: [0-9]*$//' "$trial/generated.txt" "$trial/read.txt" > "$trial/classes.txt" || true
    "$java" "${flags[@]}" -Xshare:dump --add-modules=jdk.incubator.vector -XX:SharedClassListFile="$trial/classes.txt" \
        -XX:SharedArchiveFile="$trial/classes.jsa" -cp "$native_jar" || true
    mv "$trial/classes.jsa" "$archive" || touch "$archive" || true
    rm -rf "$trial"
}

# Becomes the JVM, so that signals reach it.
launch() {
    # The variables that hold several flags are split into words, which are no patterns.
    set -f
    if is_in_slurm_shell; then forget_slurm_step; fi
    choose_flags
    native_jar=$(native_path "$jar")
    # A class-data archive shortens start-up. It belongs to one jar and one JVM, which had its version checked then.
    archive=$cache/classes-$({ LC_ALL=C TZ=UTC ls -Lln "$java" "$jar"; readlink -f "$java" 2> /dev/null || true; } | cksum | cut -d' ' -f1).jsa
    if [ ! -e "$archive" ]; then
        require_recent_java
        if mkdir -p "$cache" 2> /dev/null && [ -w "$cache" ]; then
            with_cache_locked archive_classes < /dev/null > /dev/null 2>&1 || true
        fi
    fi
    if [ -s "$archive" ]; then flags+=(-XX:SharedArchiveFile="$(native_path "$archive")"); fi

    local program=(-jar "$native_jar") path=$native_jar separator=:
    if [ -n "${GHOSTBAND_CLASSPATH:-}" ]; then
        if is_windows; then separator=';'; fi
        path=$native_jar$separator$GHOSTBAND_CLASSPATH
        program=(-cp "$path" dev.ghostband.engine.cli.Main)
    fi
    # The Python package starts the same JVM in its own process.
    if [ "${1:-}" = --describe-jvm ]; then
        # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
        printf '%s\0' "$(native_path "$java")" "$path" "${flags[@]}" ${JAVA_OPTS:-}
        return
    fi
    # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
    exec "$java" "${flags[@]}" ${JAVA_OPTS:-} "${program[@]}" "$@"
}
