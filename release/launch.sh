# shellcheck shell=bash disable=SC2154
# What both launchers share. They set root (which holds the examples), jar, options and cache.

fail() {
    echo "ghostband: $1" >&2
    exit 1
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
    fail "found no Java${JAVA_HOME:+ in JAVA_HOME, $JAVA_HOME}; install a JDK, version 17 or newer"

require_recent_java() {
    local said
    said=$("$java" -version 2>&1) || fail "$java does not start: $said"
    if [[ $said =~ version\ \"(1\.)?([0-9]+) ]] && [ "${BASH_REMATCH[2]}" -lt 17 ]; then
        fail "$java is Java ${BASH_REMATCH[2]}; install a JDK, version 17 or newer, or point JAVA_HOME at one"
    fi
}

with_cache_locked() {
    (
        if command -v flock > /dev/null; then flock 9; fi
        "$@"
    ) 9> "$cache/lock"
}

choose_flags() {
    flags=("@$options")
    # A step makes almost no garbage, so the simplest collector does, and leaves nearly all the heap to the particles.
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) ;;
        *) flags+=(-XX:+UseSerialGC -Xmn32m) ;;
    esac

    # Ranks on one host share its memory. Slurm lists tasks by node, as in 4(x2),3, and the first count is the greatest.
    local share sharers=${OMPI_COMM_WORLD_LOCAL_SIZE:-${MPI_LOCALNRANKS:-${SLURM_STEP_TASKS_PER_NODE:-1}}}
    sharers=${sharers%%[!0-9]*}
    if [ "${sharers:-1}" -gt 1 ]; then
        printf -v share '%d.%03d' $((85 / sharers)) $((85000 / sharers % 1000))
        flags+=("-XX:MaxRAMPercentage=$share")
    fi
}

# Failure costs only speed, and leaves an empty archive so that it is not tried at every start.
archive_classes() {
    [ ! -e "$archive" ] || return 0
    # The trial is no rank of a job.
    unset OMPI_COMM_WORLD_SIZE PMI_SIZE SLURM_STEP_NUM_TASKS
    "$java" "${flags[@]}" -XX:DumpLoadedClassList="$cache/classes.txt" -jar "$jar" run "$root/examples/melt.properties" \
        particles.cells=5,5,5 time.steps=20 log.every=10 output.dir="$cache/trial" --fresh || true
    "$java" "${flags[@]}" -Xshare:dump -XX:SharedClassListFile="$cache/classes.txt" \
        -XX:SharedArchiveFile="$archive.new" -cp "$jar" || true
    mv "$archive.new" "$archive" || touch "$archive" || true
    rm -rf "$cache/trial" "$cache/classes.txt"
}

# Becomes the JVM, so that signals reach it.
launch() {
    choose_flags
    # A class-data archive shortens start-up. It belongs to one jar and one JVM, which had its version checked then.
    archive=$cache/classes-$({ LC_ALL=C TZ=UTC ls -Lln "$java" "$jar"; readlink -f "$java"; } | cksum | cut -d' ' -f1).jsa
    if [ ! -e "$archive" ]; then
        require_recent_java
        if mkdir -p "$cache" 2> /dev/null && [ -w "$cache" ]; then
            with_cache_locked archive_classes < /dev/null > /dev/null 2>&1 || true
        fi
    fi
    if [ -s "$archive" ]; then flags+=(-XX:SharedArchiveFile="$archive"); fi

    local program=(-jar "$jar")
    if [ -n "${GHOSTBAND_CLASSPATH:-}" ]; then
        # Only -jar reads these from the manifest.
        program=(--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED --enable-native-access=ALL-UNNAMED
            -cp "$jar:$GHOSTBAND_CLASSPATH" dev.ghostband.engine.cli.Main)
    fi
    set -f
    # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
    exec "$java" "${flags[@]}" ${JAVA_OPTS:-} "${program[@]}" "$@"
}
