# shellcheck shell=bash disable=SC2034 # the scripts that source this use its variables
# The cases of the theorem in doc/theorem.md.

# The theorem reaches last_n. The source tree keeps its certificates up to last_stored_n.
last_n=1000
last_stored_n=125

# theorem_cases LAST: a line "N TWIST CLAIM" for each certificate up to n = LAST, in the table's order.
theorem_cases() {
    local n
    for ((n = 2; n <= $1; n++)); do
        case $n in
        2) printf '%s\n' "2 any not-north-max" "2 paper not-north-max" ;;
        10) printf '%s\n' "10 any range" "10 paper north-max" ;;
        125) printf '%s\n' "125 any north-max" "125 paper north-max" ;;
        *) echo "$n any north-max" ;;
        esac
    done
}
