# Parsing and taking apart quoted code.

struct ParseError <: Exception
    msg::String
    detail::Any
end
ParseError(msg::AbstractString) = ParseError(msg, nothing)
Base.showerror(io::IO, e::ParseError) = print(io, "ParseError:\n", e.msg)

const isexpr = Base.isexpr

quot(ex) = Expr(:quote, ex)

const isidentifier = Base.isidentifier
const isoperator = Base.isoperator
ispostfixoperator(name::Union{AbstractString,Symbol}) =
    startswith(String(name), '\'') && isoperator(name)
isunaryoperator(name::Symbol) = syntax_isunary(name)
isbinaryoperator(name::Symbol) =
    isoperator(name) &&
        (!isunaryoperator(name) || name in (:+, :-, :$, :&, :~, :<:, :>:, :±, :∓, :⋆))

parseall(text::AbstractString; filename = "none") = parse_source(String(text), String(filename))

function parse(text::AbstractString; raise::Bool = true, depwarn::Bool = true, filename = "none")
    try
        return parse_statement(text, filename)
    catch e
        e isa ParseError || rethrow()
        return is_incomplete(e) ? Expr(:incomplete, e) : raise ? rethrow() : Expr(:error, e)
    end
end

# Whether more text could mend it.
is_incomplete(e::ParseError) =
    occursin("is not closed by", e.msg) || endswith(e.msg, "before the end of the input")

# The first statement from `start` on, and the position after its last line.
function parse(text::AbstractString, start::Integer; greedy::Bool = true, options...)
    greedy || unsupported("Meta.parse with greedy = false")
    whole, stop = String(text), Int(start) - 1
    checkbounds(1:ncodeunits(whole)+1, start)
    while true
        stop = stop < ncodeunits(whole) ? string_find(whole, '\n', stop + 1) : 0
        stop == 0 && (stop = ncodeunits(whole))
        code = parse(string_slice(whole, Int(start), stop); options...)
        is_whole = code !== nothing && !isexpr(code, :incomplete)
        (is_whole || stop == ncodeunits(whole)) && return code, stop + 1
    end
end

macro dump(code)
    return :(dump($(QuoteNode(code))))
end

function parse_statement(text::AbstractString, filename)
    statements = Base.filter(x -> !(x isa LineNumberNode), parseall(text; filename).args)
    isempty(statements) && return nothing
    isexpr(statements[end], :error) && throw(parse_error(statements[end].args[1]))
    length(statements) > 1 && throw(ParseError("extra token after end of expression"))
    return statements[1]
end

parse_error(e::ParseError) = e
parse_error(message) = ParseError(string(message))
