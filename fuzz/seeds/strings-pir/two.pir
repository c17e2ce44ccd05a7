C; a comment
>P1;a
structure:a
MK-L
V*
>P1;b

MKALV*
