# The everyday macros.

macro assert(condition, messages...)
    message = isempty(messages) ? string(condition) : messages[1]
    if !(message isa String)
        message = :(string($(esc(message))))
    end
    return :($(esc(condition)) ? $nothing : throw(AssertionError($message)))
end

macro show(expressions...)
    block = Expr(:block)
    for ex in expressions
        push!(block.args, :(show_equation($(source_text(ex)), $(esc(ex)))))
    end
    return block
end

source_text(ex) = ex isa Union{QuotedCode,Symbol} ? string(ex) : repr(ex)

function show_equation(source::String, value)
    println(source, " = ", repr(value))
    return value
end

macro eval(ex)
    return :(Core.eval($__module__, $(esc(Expr(:quote, ex)))))
end

macro eval(m, ex)
    return :(Core.eval($(esc(m)), $(esc(Expr(:quote, ex)))))
end

macro static(ex)
    isexpr(ex, (:if, :&&, :||)) || throw_argument("invalid @static macro")
    return esc(chosen_branch(__module__, ex))
end

function chosen_branch(m::Module, ex::Expr)
    holds = Core.eval(m, ex.args[1])::Bool
    ex.head === :|| && return holds || ex.args[2]
    ex.head === :&& && return holds && ex.args[2]
    holds && return ex.args[2]
    length(ex.args) == 2 && return nothing
    return isexpr(ex.args[3], :elseif) ? chosen_branch(m, ex.args[3]) : ex.args[3]
end

macro macroexpand(ex)
    return :(macroexpand($__module__, $(QuoteNode(ex))))
end

macro macroexpand1(ex)
    return :(macroexpand($__module__, $(QuoteNode(ex)); recursive = false))
end

macro __LINE__()
    return __source__.line
end

# Text that comes from no file has a name such as "none". The loader defines `START_FOLDER`.
is_file_name(name::String) = string_find(name, '.', 1) > 0 || string_find(name, '/', 1) > 0
source_path(name::String) = is_file_name(name) ? normpath(START_FOLDER, name) : name

macro __FILE__()
    return __source__.file === nothing ? nothing : source_path(String(__source__.file))
end

macro __DIR__()
    __source__.file === nothing && return nothing
    name = String(__source__.file)
    return is_file_name(name) ? dirname(source_path(name)) : :(pwd())
end

macro gensym(variables...)
    block = Expr(:block)
    for name in variables
        push!(block.args, :($(esc(name)) = gensym($(String(name)))))
    end
    push!(block.args, nothing)
    return block
end

macro locals()
    return Expr(:locals)
end

locals_dictionary(entries::Tuple...) =
    Dict{Symbol,Any}(entry[1] => entry[2] for entry in entries if !isempty(entry))

macro something(candidates...)
    result = :(something())
    for candidate in reverse(candidates)
        result = :(let value = $(esc(candidate))
                       value === nothing ? $result : something(value)
                   end)
    end
    return result
end

macro coalesce(candidates...)
    result = :missing
    for candidate in reverse(candidates)
        result = :(let value = $(esc(candidate))
                       value === missing ? $result : value
                   end)
    end
    return result
end

macro invoke(ex)
    callee, keywords, args = call_parts(ex)
    values = Any[isexpr(arg, :(::)) ? arg.args[1] : arg for arg in args]
    types = Any[isexpr(arg, :(::)) ? arg.args[2] : Expr(:call, GlobalRef(Core, :Typeof), arg)
                for arg in args]
    signature = Expr(:curly, GlobalRef(Core, :Tuple), types...)
    return esc(call_with_keywords(GlobalRef(Core, :invoke), keywords, callee, signature, values...))
end

macro invokelatest(ex)
    callee, keywords, args = call_parts(ex)
    return esc(call_with_keywords(GlobalRef(Base, :invokelatest), keywords, callee, args...))
end

call_with_keywords(callee, keywords, args...) =
    isempty(keywords) ? Expr(:call, callee, args...) :
    Expr(:call, callee, Expr(:parameters, keywords...), args...)

# The callee, keywords and other arguments of a call, an indexing or a property access.
function call_parts(ex)
    isexpr(ex, :.) && return (GlobalRef(Base, :getproperty), [], ex.args)
    isexpr(ex, :ref) && return (GlobalRef(Base, :getindex), [], ex.args)
    if isexpr(ex, :(=)) && isexpr(ex.args[1], (:., :ref))
        target, value = ex.args[1].args, ex.args[2]
        ex.args[1].head === :. && return (GlobalRef(Base, :setproperty!), [], Any[target..., value])
        return (GlobalRef(Base, :setindex!), [], Any[target[1], value, target[2:end]...])
    end
    isexpr(ex, :call) || throw_argument("expected a `:call` expression `f(args...; kwargs...)`")
    keywords, args = [], []
    for arg in ex.args[2:end]
        isexpr(arg, :parameters) ? append!(keywords, arg.args) :
        push!(isexpr(arg, :kw) ? keywords : args, arg)
    end
    return (ex.args[1], keywords, args)
end
