using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Resolves the names and checks the types of one formula.</summary>
internal sealed partial class FormulaBinder
{
    private static readonly string[] MinuteWords = ["min", "minute", "minutes"];

    private readonly BoundPack _pack;
    private YamlScalar _source;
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
        _pack = pack;
        _source = source;
        _brokenNames = brokenNames;
        _problems = problems;
        _isCheck = owner.Kind == SymbolKind.Check;
        _members = [.. owner.Dimensions.Select(dimension => NewVariable(dimension.Index, BoundType.Member(dimension)))];
        _time = NewVariable(owner.TimeIndex ?? "", BoundType.Time(owner.Grain ?? Grain.Day));
        _scope = owner.Grain is null ? [.. _members] : [.. _members, _time];
    }

    /// <summary>Whether the formula used an index that its name does not have.</summary>
    public bool LacksAnIndex { get; private set; }

    /// <summary>Binds the whole formula; null syntax stands for one that could not be parsed.</summary>
    public BoundFormula Bind(ExpressionSyntax? syntax, BoundType expected)
    {
        if (syntax is TiersSyntax table)
        {
            return BindTiers(table, expected);
        }

        var body = syntax is null ? new BoundError(Place.Whole(_source)) : BindBody(syntax, expected);
        return new BoundFormula(body, _members, _time, _variableCount) { IsCheck = _isCheck };
    }

    private BoundExpression BindAs(ExpressionSyntax syntax, BoundType expected)
    {
        var bound = BindAny(syntax);
        if (bound.Type == expected || IsBroken(bound))
        {
            return bound;
        }

        return expected == BoundType.Number && AsNamedCondition(bound) is { } condition
            ? Fail(syntax, WordProblems.ConditionAsNumber(condition))
            : Fail(syntax, BindingProblems.WrongType(bound.Place.Span, expected.ToString(), bound.Type));
    }

    // A name with a mistake in it may have been meant for either.
    private BoundExpression BindBody(ExpressionSyntax syntax, BoundType expected) =>
        expected == BoundType.Error ? BindAny(syntax) : BindAs(syntax, expected);

    private static BoundReference? AsNamedCondition(BoundExpression expression) =>
        expression.Type == BoundType.Condition ? expression as BoundReference : null;

    private BoundExpression BindAny(ExpressionSyntax syntax) =>
        syntax switch
        {
            NumberSyntax number => BindNumber(number),
            DateSyntax date => new BoundDate(At(date), date.Day),
            TextSyntax text => new BoundText(At(text), text.Value, BoundType.Text),
            BracketSyntax bracket => BindAny(bracket.Inner),
            NameSyntax name => BindName(name),
            AttributeSyntax attribute => BindAttribute(attribute),
            UnarySyntax unary => BindNegation(unary),
            BinarySyntax binary => BindBinary(binary),
            ListTestSyntax test => BindListTest(test),
            IfSyntax choice => BindIf(choice),
            CallSyntax call => BindCall(call),
            _ => BindAggregate((AggregateSyntax)syntax),
        };

    private BoundNegation BindNegation(UnarySyntax syntax)
    {
        var expected = syntax.Operator.Text == "not" ? BoundType.Condition : BoundType.Number;
        return new BoundNegation(At(syntax), BindAs(syntax.Operand, expected));
    }

    private BoundExpression BindNumber(NumberSyntax number)
    {
        if (number.Unit?.Text.Split('/').FirstOrDefault(IsNameAndNoUnit) is { } name)
        {
            return Fail(number, FileProblems.BadSyntax(_source, SyntaxProblems.NameAsUnit(number.Unit, name).Error));
        }

        return new BoundNumber(At(number), number.Value, number.Unit is null ? null : Unit.Parse(number.Unit.Text));
    }

    private bool IsNameAndNoUnit(string word) => _pack.Find(word) is not null && !IsUnitOfAName(word);

    private bool IsUnitOfAName(string word) =>
        _pack.Symbols.Any(symbol => symbol.Unit.ToString().Split('/', '*').Contains(word));

    private BoundExpression BindAttribute(AttributeSyntax syntax)
    {
        var target = BindAny(syntax.Target);
        if (target.Type.Dimension is not { } dimension)
        {
            return IsBroken(target)
                ? target
                : Fail(syntax, BindingProblems.WrongType(target.Place.Span, "a member of a dimension", target.Type));
        }

        var name = syntax.Name.Text;
        if (dimension.Attributes.Find(attribute => attribute.Name == name) is { } found)
        {
            return new BoundAttribute(At(syntax), target, found);
        }

        var known = dimension.Attributes.Select(attribute => attribute.Name);
        var what = $"attribute of {dimension.Name}";
        return Fail(syntax, BindingProblems.UnknownName(At(syntax.Name).Span, name, known, what));
    }

    private BoundExpression BindBinary(BinarySyntax syntax)
    {
        var op = Operations.OperatorNamed(syntax.Operator.Text);
        var writtenLeft = BindAny(syntax.Left);
        var writtenRight = BindAny(syntax.Right);
        if (op is Operator.Multiply or Operator.Divide)
        {
            writtenLeft = InHours(writtenLeft);
            writtenRight = InHours(writtenRight);
        }

        var left = op.IsComparison() ? ComparableWith(writtenRight, writtenLeft) : writtenLeft;
        var right = op.IsComparison() ? ComparableWith(writtenLeft, writtenRight) : writtenRight;

        var type = IsBroken(left) || IsBroken(right) ? BoundType.Error : TypeRules.ResultOf(left.Type, op, right.Type);
        return type is null
            ? Fail(syntax, Misfit(left, At(syntax.Operator), op, right))
            : new BoundBinary(At(syntax), At(syntax.Operator), type, left, op, right);
    }

    private static Diagnostic Misfit(BoundExpression left, Place at, Operator op, BoundExpression right)
    {
        var wantsNumbers = op >= Operator.Add || (op.IsComparison() && right.Type == BoundType.Number);
        return wantsNumbers && (AsNamedCondition(left) ?? AsNamedCondition(right)) is { } condition
            ? WordProblems.ConditionAsNumber(condition)
            : BindingProblems.CannotCombine(at.Span, op, left.Type, right.Type);
    }

    // Minutes are a length of time only in a pack with intervals, and only if no name is counted in them.
    private BoundExpression InHours(BoundExpression factor)
    {
        var isMinutes = factor is BoundNumber { Unit: { } unit } && MinuteWords.Contains(unit.ToString());
        if (!isMinutes || _pack.Calendar.Intervals is null || MinuteWords.Any(IsUnitOfAName))
        {
            return factor;
        }

        var hours = ((BoundNumber)factor).Value / NodaTime.NodaConstants.MinutesPerHour;
        return new BoundNumber(factor.Place, hours, Unit.Parse("hour")) { IsCutOff = true };
    }

    // Beside a year a number is a year, and beside a member quoted text must be one.
    private BoundExpression ComparableWith(BoundExpression other, BoundExpression side)
    {
        if (side is BoundText text && NeverEquals(text, other) is { } problem)
        {
            _problems.Add(problem);
            return new BoundError(side.Place);
        }

        NoteComparedText(side, other);
        return other.Type == BoundType.Time(Grain.Year) ? AsYear(side) : side;
    }

    /// <summary>The problem with text that lies outside the closed set that it is compared with, if it does.</summary>
    private static Diagnostic? NeverEquals(BoundText text, BoundExpression other)
    {
        if (other.Type.Dimension is { } dimension && !dimension.Allows(text.Value))
        {
            return BindingProblems.UnknownMember(text.Place.Span, text.Value, dimension);
        }

        if (other is BoundAttribute read && !read.Attribute.Allows(text.Value))
        {
            return DoubtProblems.NotInClosedSet(text.Place.Span, text.Value, read.Attribute.FixedValues!);
        }

        return null;
    }

    // Data is later checked for other spellings of the texts that formulas compare it with.
    private static void NoteComparedText(BoundExpression side, BoundExpression other)
    {
        var dimension = other.Type.Dimension;
        var attribute = (other as BoundAttribute)?.Attribute;
        if (side is BoundReference { Type.Kind: TypeKind.Text } parameter)
        {
            var spellings = dimension?.Spellings ?? attribute?.Spellings;
            spellings?.ComparedParameters.Add(parameter.Symbol);
        }
        else if (side is BoundText text)
        {
            var compared = dimension?.ComparedNames ?? attribute?.ComparedTexts;
            compared?.Add(text.Value);
        }
    }

    private static BoundExpression AsYear(BoundExpression value) =>
        value.Type == BoundType.Number
            ? new BoundCall(value.Place, BoundType.Time(Grain.Year), Builtin.Year, [value])
            : value;

    private BoundIf BindIf(IfSyntax syntax)
    {
        var condition = BindAs(syntax.Condition, BoundType.Condition);
        var then = BindAny(syntax.Then);
        if (then.Type.Kind is TypeKind.Text or TypeKind.Member)
        {
            var problem = BindingProblems.WrongType(then.Place.Span, "a number, a time or a condition", then.Type);
            then = Fail(syntax.Then, problem);
        }

        var otherwise = IsBroken(then) ? BindAny(syntax.Else) : BindAs(syntax.Else, then.Type);
        return new BoundIf(At(syntax), then.Type, condition, then, otherwise);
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
