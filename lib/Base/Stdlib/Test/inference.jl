# Tests of methods rather than of values. They use our inference, not Julia's.

macro inferred(ex)
    return inferred_call(:(Union{}), ex)
end

macro inferred(allowed, ex)
    return inferred_call(allowed, ex)
end

function inferred_call(allowed, ex)
    if isexpr(ex, :call) && ex.args[1] isa Symbol && is_dotted_name(ex.args[1])
        operator = Symbol(String(ex.args[1])[2:end])
        ex = Expr(:call, GlobalRef(Base, :broadcast), operator, ex.args[2:end]...)
    end
    isexpr(ex, (:call, :ref)) || error("@inferred requires a call expression")
    callee, keywords, args = call_parts(ex)
    return esc(call_with_keywords(GlobalRef(Test, :call_inferred), keywords, allowed, callee,
                                  args...))
end

function call_inferred(allowed::Type, f, args...; keywords...)
    result = f(args...; keywords...)
    call = isempty(keywords) ? (f, args...) : (Core.kwcall, values(keywords), f, args...)
    inferred = return_type(Tuple{map(Typeof, call)...})
    actual = result isa Type ? Type{result} : typeof(result)
    actual <: allowed || actual == type_subtract(inferred, allowed) ||
        error("return type ", actual, " does not match inferred return type ", inferred)
    return result
end

mentions_bottom(term) =
    term isa UnionAll ? mentions_bottom(term.body) || mentions_bottom(term.var) :
    term isa TypeVar ? mentions_bottom(term.ub) :
    term isa Union ? all(mentions_bottom, union_members(term)) :
    term isa DataType ? any(mentions_bottom, type_parameters(term)) : term === Union{}

# The pairs of methods, one of them from `modules`, between which some call cannot choose.
function detect_ambiguities(modules::Module...; recursive::Bool = false,
                            ambiguous_bottom::Bool = false, allowed_undefineds = nothing)
    found = Tuple{Method,Method}[]
    for m in modules
        is_library_module(m) && continue
        signatures = method_ambiguities(m, recursive)
        for i in 1:3:length(signatures)
            name, a, b = signatures[i:i+2]
            ambiguous_bottom || !mentions_bottom(typeintersect(a, b)) || continue
            push!(found, (Method(name, a), Method(name, b)))
        end
    end
    return found
end
