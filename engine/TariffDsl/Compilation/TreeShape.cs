using System.Linq.Expressions;
using System.Text;

namespace TariffDsl.Compilation;

/// <summary>Writes out everything in an expression tree that affects the code generated for it.</summary>
internal sealed class TreeShape : ExpressionVisitor
{
    private readonly StringBuilder _text = new();
    private readonly List<object> _locals = [];

    public static string Of(Expression tree)
    {
        var shape = new TreeShape();
        shape.Visit(tree);
        return shape._text.ToString();
    }

    public override Expression? Visit(Expression? node)
    {
        _text.Append('(');
        if (node is not null)
        {
            _text.Append((int)node.NodeType).Append(node.Type.Name).Append(' ').Append(DetailOf(node));
            base.Visit(node);
        }

        _text.Append(')');
        return node;
    }

    protected override LabelTarget? VisitLabelTarget(LabelTarget? node)
    {
        _text.Append('L');
        if (node is not null)
        {
            _text.Append(NumberOf(node));
        }

        return node;
    }

    // The length keeps a text from passing for the shape around it.
    private static string Quoted(string text) => $"{text.Length}:{text}";

    private object? DetailOf(Expression? node) =>
        node switch
        {
            ConstantExpression { Value: Enum named } => Convert.ToInt32(named, null),
            ConstantExpression { Value: string text } => Quoted(text),
            ConstantExpression constant => constant.Value,
            MethodCallExpression call => call.Method.MethodHandle.Value,
            BinaryExpression binary => binary.Method?.MethodHandle.Value,
            UnaryExpression unary => unary.Method?.MethodHandle.Value,
            MemberExpression member => Quoted(member.Member.Name),
            GotoExpression jump => (int)jump.Kind,
            ParameterExpression local => NumberOf(local),
            _ => null,
        };

    private int NumberOf(object local)
    {
        if (!_locals.Contains(local))
        {
            _locals.Add(local);
        }

        return _locals.IndexOf(local);
    }
}
