# Parsing and taking apart quoted code.

struct ParseError <: Exception
    msg::String
    detail::Any
end
ParseError(msg::AbstractString) = ParseError(msg, nothing)
Base.showerror(io::IO, e::ParseError) = print(io, "ParseError:\n", e.msg)

const isexpr = Base.isexpr

quot(ex) = Expr(:quote, ex)

isidentifier(name::Union{AbstractString,Symbol}) = syntax_isidentifier(String(name))
isoperator(name::Union{AbstractString,Symbol}) = syntax_isoperator(String(name))
isunaryoperator(name::Symbol) = syntax_isunary(name)
isbinaryoperator(name::Symbol) =
    isoperator(name) &&
        (!isunaryoperator(name) || name in (:+, :-, :$, :&, :~, :<:, :>:, :±, :∓, :⋆))

parseall(text::AbstractString; filename = "none") = parse_source(String(text), String(filename))

function parse(text::AbstractString; raise::Bool = true, depwarn::Bool = true, filename = "none")
    raise && return parse_statement(text, filename)
    try
        return parse_statement(text, filename)
    catch e
        return e isa ParseError ? Expr(:error, e) : rethrow()
    end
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
