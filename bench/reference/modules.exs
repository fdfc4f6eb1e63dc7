# Reads paths of Elixir files from standard input, and prints `from<TAB>to` for each module that a file names, by
# Elixir's own parser. An alias holds from where it is written to the end of its block.
defmodule Modules do
  def walk({kind, _, [{:__aliases__, _, parts}, [do: body]]}, env) when kind in [:defmodule, :defprotocol] do
    name = env.module ++ parts
    outer = if env.module == [], do: env, else: put_in(env.aliases[hd(parts)], env.module ++ [hd(parts)])
    {found, _} = walk(body, %{outer | module: name})
    {[{:defines, name} | found], outer}
  end

  def walk({:alias, _, [{{:., _, [{:__aliases__, _, base}, :{}]}, _, members}]}, env),
    do: walk(for({_, _, parts} <- members, do: {:alias, [], [{:__aliases__, [], base ++ parts}]}), env)

  def walk({:alias, _, [{:__aliases__, _, parts} | options]}, env) do
    {_, _, short} = Keyword.get(List.flatten(options), :as, {nil, nil, parts})
    name = expand(parts, env)
    {[{:uses, name}], put_in(env.aliases[List.last(short)], name)}
  end

  def walk({:__aliases__, _, parts}, env), do: {[{:uses, expand(parts, env)}], env}
  def walk({call, _, arguments}, env) when is_list(arguments), do: {elem(walk([call | arguments], env), 0), env}
  def walk({key, value}, env), do: {elem(walk([key, value], env), 0), env}
  def walk(nodes, env) when is_list(nodes), do: Enum.flat_map_reduce(nodes, env, &walk/2)
  def walk(_, env), do: {[], env}

  defp expand([{:__MODULE__, _, _} | rest], env), do: env.module ++ rest
  defp expand([first | rest], env), do: Map.get(env.aliases, first, [first]) ++ rest
end

files =
  for path <- String.split(IO.read(:stdio, :eof), "\n", trim: true),
      {:ok, tree} <- [Code.string_to_quoted(File.read!(path), warnings: false)],
      do: {path, elem(Modules.walk(tree, %{module: [], aliases: %{}}), 0)}

homes = Enum.group_by(for({path, found} <- files, {:defines, name} <- found, do: {name, path}), &elem(&1, 0), &elem(&1, 1))

for {path, found} <- files, {:uses, name} <- Enum.uniq(found), home <- Map.get(homes, name, []), {:defines, name} not in found,
    do: IO.puts("#{path}\t#{home}")
