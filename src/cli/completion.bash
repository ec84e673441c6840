# shellcheck shell=bash
# Bash completion for ddprove, ddcheck and ddplot. Options and families come from the programs.

_ddprove_words() {
    mapfile -t COMPREPLY < <(compgen -W "$2" -- "$1")
}

# Leaves a word that is not an option to the shell, which completes it as a file name.
_ddprove_options() {
    COMPREPLY=()
    if [[ $2 == -* ]]; then
        _ddprove_words "$2" "$("$1" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]+' | sort -u)"
    fi
}

_ddprove_no_files() {
    COMPREPLY=()
    compopt +o default 2>/dev/null
}

_ddprove() {
    case $3 in
    --twist) _ddprove_words "$2" "paper none any" ;;
    --method) _ddprove_words "$2" "fast paper naive" ;;
    --family)
        _ddprove_words "$2" "$("$1" --list-families 2>/dev/null | grep -oE '^[a-z0-9-]+:?')"
        [[ ${COMPREPLY[0]} != *: ]] || compopt -o nospace 2>/dev/null
        ;;
    --pc | --bound | --tol | --region | --columns | --cover-cap-calls | --time-limit | --threads | --shard)
        _ddprove_no_files
        ;;
    *) _ddprove_options "$@" ;;
    esac
}

_ddcheck() {
    case $3 in
    --expect) _ddprove_words "$2" "north-max not-north-max range at-most above at-least" ;;
    --threads) _ddprove_no_files ;;
    *) _ddprove_options "$@" ;;
    esac
}

_ddplot() {
    if [[ $COMP_CWORD == 1 && $2 != -* ]]; then
        _ddprove_words "$2" "cover map points"
    else
        _ddprove_options "$@"
    fi
}

complete -o default -F _ddprove ddprove
complete -o default -F _ddcheck ddcheck
complete -o default -F _ddplot ddplot
