# bash completion for kimlab
_kimlab() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    local options='-e --board --cpu --setup --ram --rom --tty --bare --speed --serial --watch -D -I --dialect --help --version'
    case ${COMP_WORDS[1]} in
    convert) options='--id --record --all --damaged --tail --address --tape -D -I --dialect' ;;
    info | list) options= ;;
    esac

    case $previous in
    --setup) choices='pal1 pal2 corsham' ;;
    --cpu) choices='6502 65c02' ;;
    --board) choices='kim sym aim' ;;
    --ram) choices='1k 4k 5k full dual' ;;
    --speed) choices='1 max' ;;
    --serial) choices='pty tcp:' ;;
    --tape) choices='standard 2x 3x hyper text trs80 sym aim aim-text' ;;
    --dialect) choices='auto ca65 ca65-loose 64tass acme as65 dasm easy6502 generic kowalski masswerk mos tasm vasm xa' ;;
    -e | -D | --id | --record | --address) return ;;
    --rom | -I | info) compopt -o default 2>/dev/null ;;
    *)
        if [[ $word == -* ]]; then
            choices=$options
        else
            choices=$("${COMP_WORDS[0]}" list 2>/dev/null | cut -d ' ' -f 1)
            ((COMP_CWORD == 1)) && choices+=' run list info convert'
            compopt -o filenames 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word"; compgen -f -- "$word")
            return
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -F _kimlab kimlab
