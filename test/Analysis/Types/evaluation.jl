# Code that may call `eval` can change any global.
# RUN: %infer %s

rate = 0.25
#? changed(::Expr) => Any
changed(code) = (eval(code); rate)

# What `eval` defines while the file loads is known.
for (name, value) in ((:one1, 1), (:half, 0.5))
    @eval $name() = $value
end
#? one1() => Int64
#? half() => Float64
