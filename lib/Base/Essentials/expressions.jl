# Working with quoted code.

esc(ex) = Expr(:escape, ex)

gensym() = symbol_fresh("")
gensym(tag::String) = symbol_fresh(tag)
gensym(tag::Symbol) = symbol_fresh(String(tag))
gensym(tags::String...) = map(gensym, tags)

macroexpand(m::Module, ex; recursive::Bool = true) = expand_macros(m, ex, recursive)

isexpr(ex, head::Symbol) = ex isa Expr && ex.head === head
isexpr(ex, heads) = ex isa Expr && ex.head in heads
isexpr(ex, heads, count::Int) = isexpr(ex, heads) && length(ex.args) == count

copy(ex::Expr) = copyast(ex)

==(a::Expr, b::Expr) = a.head === b.head && isequal(a.args, b.args)
==(a::QuoteNode, b::QuoteNode) = isequal(a.value, b.value)
hash(ex::Expr, h::UInt) = hash(ex.args, hash(ex.head, h))
hash(node::QuoteNode, h::UInt) = hash(node.value, hash(:inert, h))

remove_linenums!(x) = x
function remove_linenums!(ex::Expr)
    if ex.head === :block || ex.head === :quote
        filter!(arg -> !(arg isa LineNumberNode || isexpr(arg, :line)), ex.args)
    end
    foreach(remove_linenums!, ex.args)
    return ex
end

function include_string(m::Module, code::AbstractString, filename::AbstractString = "string")
    value, line = nothing, 0
    try
        for statement in parse_source(String(code), String(filename)).args
            statement isa LineNumberNode && (line = statement.line; continue)
            value = Core.eval(m, statement)
        end
    catch e
        rethrow(LoadError(filename, line, e))
    end
    return value
end
