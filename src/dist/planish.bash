# Completion for Bash and Zsh. Source this from your shell's start-up file, with planish on the PATH.
eval "$(planish completion)"
