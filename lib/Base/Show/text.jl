# Text and HTML: content, or a function that writes it, which is shown as it stands.

mutable struct Text{T}
    content::T
end

mutable struct HTML{T}
    content::T
end

write_content(io::IO, content) = content isa Function ? content(io) : print(io, content)

print(io::IO, text::Text) = write_content(io, text.content)
show(io::IO, text::Text) = print(io, text)
show(io::IO, ::MIME{symbol_new("text/html")}, html::HTML) = write_content(io, html.content)
==(a::T, b::T) where {T<:Union{Text,HTML}} = a.content == b.content
hash(x::Union{Text,HTML}, h::UInt) = hash(typeof(x), hash(x.content, h))

macro text_str(content)
    return Expr(:call, Text, content)
end

macro html_str(content)
    return Expr(:call, HTML, content)
end
