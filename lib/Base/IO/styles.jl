# `printstyled`: colours and styles on a terminal.

const COLOR_NAMES = (:black, :red, :green, :yellow, :blue, :magenta, :cyan, :white)

function color_code(color::Union{Int,Symbol})
    color isa Int && return string("38;5;", color)
    color === :normal && return "0"
    for (i, name) in enumerate(COLOR_NAMES)
        color === name && return string(29 + i)
        color === Symbol(:light_, name) && return string(89 + i)
    end
    return "39"
end

printstyled(xs...; options...) = printstyled(stdout, xs...; options...)

function printstyled(io::IO, xs...; bold::Bool = false, italic::Bool = false,
                     underline::Bool = false, blink::Bool = false, reverse::Bool = false,
                     hidden::Bool = false, color::Union{Int,Symbol} = :normal)
    get(io, :color, false)::Bool || return print(io, xs...)
    on, off = string("\e[", color_code(color), "m"), color === :normal ? "" : "\e[39m"
    for (wanted, start, stop) in ((bold, 1, 22), (italic, 3, 23), (underline, 4, 24),
                                  (blink, 5, 25), (reverse, 7, 27), (hidden, 8, 28))
        wanted && ((on, off) = (string(on, "\e[", start, "m"), string("\e[", stop, "m", off)))
    end
    lines = split(sprint(print, xs...; context = io), '\n')
    return join(io, (isempty(line) ? "" : string(on, line, off) for line in lines), '\n')
end
