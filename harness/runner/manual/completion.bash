# bash completion for nhcspec

# Sets the caller's variables to what a command takes. The kind of an option's value or of an
# operand is `files`, `folders`, `ids` or `words`, followed by any words to offer as well.
_nhcspec_arguments() {
    case $1 in
    # The table goes here.
    esac
}

# Rules first, then one more level of the id after each slash.
_nhcspec_ids() {
    local slashes=${1//[^\/]/}
    "${COMP_WORDS[0]/#\~/$HOME}" list --all 2>/dev/null |
        sed -nE 's/^(      )?([[:alnum:]][[:alnum:]./_+-]*)(  .*)?$/\2/p' |
        cut -d/ -f"1-$((${#slashes} + 1))" | sort -u
}

_nhcspec_offer() {
    local kind words typed=$2
    read -r kind words <<<"$1"
    [[ $kind == ids ]] && words=$(_nhcspec_ids "$typed")
    mapfile -t COMPREPLY < <(
        compgen -W "$words" -- "$typed"
        case $kind in
        files) compgen -f -- "$typed" ;;
        folders) compgen -d -- "$typed" ;;
        esac
    )
    if [[ $kind == files || $kind == folders ]]; then
        compopt -o filenames 2>/dev/null || true
    fi
}

_nhcspec() {
    local commands='' options='' further='' operands=() option='' position=0 word
    local -A values=()
    local typed=${COMP_WORDS[COMP_CWORD]}
    if ((COMP_CWORD == 1)); then
        _nhcspec_arguments ''
        _nhcspec_offer "words $commands" "$typed"
        return
    fi
    _nhcspec_arguments "${COMP_WORDS[1]}"
    for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
        if [[ $word == = ]]; then
            continue
        elif [[ -n $option ]]; then
            option=
        elif [[ $word != -* ]]; then
            position=$((position + 1))
        elif [[ -n ${values[$word]-} ]]; then
            option=$word
        fi
    done
    if [[ -n $option ]]; then
        _nhcspec_offer "${values[$option]}" "${typed#=}"
    elif [[ $typed == -* ]]; then
        _nhcspec_offer "words $options" "$typed"
    else
        _nhcspec_offer "${operands[position]-$further}" "$typed"
    fi
}

complete -F _nhcspec nhcspec
