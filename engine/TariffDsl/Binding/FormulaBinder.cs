using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Resolves the names and checks the types of one formula.</summary>
internal sealed partial class FormulaBinder
{
    private readonly BoundPack _pack;
    private readonly YamlScalar _source;
    private readonly IReadOnlySet<string> _brokenNames;
    private readonly List<Diagnostic> _problems;
    private readonly HashSet<string> _reportedNames = [];
    private readonly List<Token> _unboundIndexes = [];
    private readonly List<Variable> _members;
    private readonly Variable _time;
    private readonly bool _isCheck;

    // The indexes in scope, outermost first.
    private readonly List<Variable> _scope;
    private int _variableCount;

    /// <summary>Prepares to bind a formula that is worked out at the indexes of <paramref name="owner"/>.</summary>
    public FormulaBinder(
        BoundPack pack,
        Symbol owner,
        YamlScalar source,
        IReadOnlySet<string> brokenNames,
        List<Diagnostic> problems
    )
    {
        (_pack, _source, _brokenNames, _problems) = (pack, source, brokenNames, problems);
        _isCheck = owner.Kind == SymbolKind.Check;
        _members = [.. owner.Dimensions.Select(dimension => NewVariable(dimension.Index, BoundType.Member(dimension)))];
        _time = NewVariable(owner.Grain?.Letter() ?? "", BoundType.Time(owner.Grain ?? Grain.Day));
        _scope = owner.Grain is null ? [.. _members] : [.. _members, _time];
    }

    /// <summary>Whether the formula used an index that its name does not have.</summary>
    public bool LacksAnIndex { get; private set; }

    /// <summary>Binds the whole formula; null syntax stands for one that could not be parsed.</summary>
    public BoundFormula Bind(ExpressionSyntax? syntax, BoundType expected) =>
        new(
            syntax is null ? new BoundError(Place.Whole(_source)) : BindAs(syntax, expected),
            _members,
            _time,
            _variableCount
        );

    private BoundExpression BindAs(ExpressionSyntax syntax, BoundType expected)
    {
        var bound = BindAny(syntax);
        return bound.Type == expected || IsBroken(bound)
            ? bound
            : Fail(syntax, BindingProblems.WrongType(bound.Place.Span, expected.ToString(), bound.Type));
    }

    private BoundExpression BindAny(ExpressionSyntax syntax) =>
        syntax switch
        {
            NumberSyntax number => BindNumber(number),
            DateSyntax date => new BoundDate(At(date), date.Day),
            TextSyntax text => new BoundText(At(text), text.Value, BoundType.Text),
            BracketSyntax bracket => BindAny(bracket.Inner),
            NameSyntax name => BindName(name),
            AttributeSyntax attribute => BindAttribute(attribute),
            UnarySyntax unary => new BoundNegation(
                At(unary),
                BindAs(unary.Operand, unary.Operator.Text == "not" ? BoundType.Condition : BoundType.Number)
            ),
            BinarySyntax binary => BindBinary(binary),
            IfSyntax choice => BindIf(choice),
            CallSyntax call => BindCall(call),
            _ => BindAggregate((AggregateSyntax)syntax),
        };

    private BoundExpression BindNumber(NumberSyntax number)
    {
        if (number.Unit?.Text.Split('/').FirstOrDefault(IsNameAndNoUnit) is { } name)
        {
            return Fail(number, FileProblems.BadSyntax(_source, SyntaxProblems.NameAsUnit(number.Unit, name).Error));
        }

        return new BoundNumber(At(number), number.Value, number.Unit is null ? null : Unit.Parse(number.Unit.Text));
    }

    private bool IsNameAndNoUnit(string word) =>
        _pack.Find(word) is not null
        && !_pack.Symbols.Any(symbol => symbol.Unit.ToString().Split('/', '*').Contains(word));

    private BoundExpression BindAttribute(AttributeSyntax syntax)
    {
        var target = BindAny(syntax.Target);
        if (target.Type.Dimension is not { } dimension)
        {
            return IsBroken(target)
                ? target
                : Fail(syntax, BindingProblems.WrongType(target.Place.Span, "a member of a dimension", target.Type));
        }

        return dimension.Attributes.Find(attribute => attribute.Name == syntax.Name.Text) is { } found
            ? new BoundAttribute(At(syntax), target, found)
            : Fail(
                syntax,
                BindingProblems.UnknownName(
                    At(syntax.Name).Span,
                    syntax.Name.Text,
                    dimension.Attributes.Select(attribute => attribute.Name),
                    $"attribute of {dimension.Name}"
                )
            );
    }

    private BoundExpression BindBinary(BinarySyntax syntax)
    {
        var (left, op, right) = (
            BindAny(syntax.Left),
            Operations.OperatorNamed(syntax.Operator.Text),
            BindAny(syntax.Right)
        );
        if (op.IsComparison())
        {
            (left, right) = (ComparableWith(right, left), ComparableWith(left, right));
        }

        var type = IsBroken(left) || IsBroken(right) ? BoundType.Error : ResultOf(left.Type, op, right.Type);
        return type is null
            ? Fail(syntax, BindingProblems.CannotCombine(At(syntax.Operator).Span, op, left.Type, right.Type))
            : new BoundBinary(At(syntax), At(syntax.Operator), type, left, op, right);
    }

    private static BoundType? ResultOf(BoundType left, Operator op, BoundType right) =>
        (left.Kind, op, right.Kind) switch
        {
            (TypeKind.Condition, Operator.And or Operator.Or, TypeKind.Condition) => BoundType.Condition,
            (TypeKind.Number, >= Operator.Add, TypeKind.Number) => BoundType.Number,
            (TypeKind.Time, Operator.Add or Operator.Subtract, TypeKind.Number) => left,
            (TypeKind.Time, Operator.Subtract, TypeKind.Time) when left == right && left.Grain != Grain.Period =>
                BoundType.Number,
            (TypeKind.Number, _, TypeKind.Number) or (TypeKind.Time, _, TypeKind.Time) when op.IsComparison() =>
                BoundType.Condition,
            (TypeKind.Member, Operator.Equal or Operator.NotEqual, TypeKind.Member) => left == right
                ? BoundType.Condition
                : null,
            (TypeKind.Text or TypeKind.Member, Operator.Equal or Operator.NotEqual, TypeKind.Text or TypeKind.Member) =>
                BoundType.Condition,
            _ => null,
        };

    // Beside a year a number is a year, and beside a member quoted text must be one.
    private BoundExpression ComparableWith(BoundExpression other, BoundExpression side)
    {
        if (side is BoundText text && other.Type.Dimension is { } dimension && !dimension.Allows(text.Value))
        {
            _problems.Add(BindingProblems.UnknownMember(text.Place.Span, text.Value, dimension));
            return new BoundError(side.Place);
        }

        if (
            side is BoundText value
            && other is BoundAttribute { Attribute: var attribute }
            && !attribute.Allows(value.Value)
        )
        {
            _problems.Add(DoubtProblems.NotInClosedSet(value.Place.Span, value.Value, attribute.FixedValues!));
            return new BoundError(side.Place);
        }

        if (side is BoundReference { Type.Kind: TypeKind.Text } parameter)
        {
            (other.Type.Dimension?.Spellings ?? (other as BoundAttribute)?.Attribute.Spellings)?.ComparedParameters.Add(
                parameter.Symbol
            );
        }

        if (side is BoundText compared)
        {
            (other.Type.Dimension?.ComparedNames ?? (other as BoundAttribute)?.Attribute.ComparedTexts)?.Add(
                compared.Value
            );
        }

        return other.Type == BoundType.Time(Grain.Year) ? AsYear(side) : side;
    }

    private static BoundExpression AsYear(BoundExpression value) =>
        value.Type == BoundType.Number
            ? new BoundCall(value.Place, BoundType.Time(Grain.Year), Builtin.Year, [value])
            : value;

    private BoundIf BindIf(IfSyntax syntax)
    {
        var (condition, then) = (BindAs(syntax.Condition, BoundType.Condition), BindAny(syntax.Then));
        if (then.Type.Kind is TypeKind.Text or TypeKind.Member)
        {
            then = Fail(
                syntax.Then,
                BindingProblems.WrongType(then.Place.Span, "a number, a time or a condition", then.Type)
            );
        }

        return new BoundIf(
            At(syntax),
            then.Type,
            condition,
            then,
            IsBroken(then) ? BindAny(syntax.Else) : BindAs(syntax.Else, then.Type)
        );
    }

    private static bool IsBroken(BoundExpression expression) => expression.Type.Kind == TypeKind.Error;

    private Variable NewVariable(string name, BoundType type) => new(_variableCount++, name, type);

    private Place At(ExpressionSyntax syntax) => new(_source, syntax.Span);

    private Place At(Token token) => new(_source, token.Span);

    private BoundError Fail(ExpressionSyntax syntax, Diagnostic problem)
    {
        _problems.Add(problem);
        return new BoundError(At(syntax));
    }
}
