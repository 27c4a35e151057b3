import { allow, bearer, guard, optional } from '@fetchsuite/core/guard'
import type { Context } from 'hono'
import * as v from 'valibot'
import type { Env } from './bindings.ts'
import { Forbidden, forbidden, NotFound, notFound, Unauthorized, unauthorized } from './errors.ts'

export const signedIn = bearer(
  {
    name: 'Token',
    prefix: 'Token',
    description: 'The token that signing up or in gives, written as `Token <token>`.',
    problems: [Unauthorized],
    refuse: (reason) => unauthorized('token', `is ${reason}`),
  },
  async (token, { env }: Context<Env>) => {
    const id = await env.tokens.userIdOf(token)
    return id === undefined ? undefined : env.users.byId(id)
  },
)

export const maybeSignedIn = optional(signedIn)

export const namedUser = guard(
  { param: v.object({ username: v.string() }), problems: [NotFound] },
  ({ param }, { env }: Context<Env>) => {
    const user = env.users.byUsername(param.username)
    if (!user) throw notFound('profile')
    return user
  },
)

export const namedArticle = guard(
  { param: v.object({ slug: v.string() }), problems: [NotFound] },
  ({ param }, { env }: Context<Env>) => {
    const article = env.articles.bySlug(param.slug)
    if (!article) throw notFound('article')
    return article
  },
)

/** RealWorld words this refusal itself, so the predicate gives that problem in place of `false`. */
export const isAuthor = allow(
  { guards: { user: signedIn, article: namedArticle }, problems: [Forbidden] },
  ({ user, article }) => article.authorId === user.id || forbidden('article'),
)

export const ownComment = guard(
  {
    guards: { user: signedIn, article: namedArticle },
    param: v.object({ id: v.pipe(v.number(), v.safeInteger()) }),
    problems: [NotFound, Forbidden],
  },
  ({ user, article, param }, { env }: Context<Env>) => {
    const comment = env.comments.find(article.id, param.id)
    if (!comment) throw notFound('comment')
    if (comment.authorId !== user.id) throw forbidden('comment')
    return comment
  },
)
