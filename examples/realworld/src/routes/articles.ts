import { jsonBody, response } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import type { Env } from '../bindings.ts'
import { notFound } from '../errors.ts'
import { anybody, member, reader } from '../groups.ts'
import { isAuthor, namedArticle } from '../guards.ts'
import { Count, filled, Profile, Timestamp } from '../schemas.ts'

const Draft = v.object({
  title: filled(200),
  description: filled(1000),
  body: filled(200_000),
  tagList: v.optional(v.pipe(v.array(filled(100)), v.maxLength(50))),
})

const preview = {
  slug: v.string(),
  title: v.string(),
  description: v.string(),
  tagList: v.array(v.string()),
  createdAt: Timestamp,
  updatedAt: Timestamp,
  favorited: v.boolean(),
  favoritesCount: Count,
  author: Profile,
}

const OneArticle = v.object({ article: v.pipe(v.object({ ...preview, body: v.string() }), v.title('Article')) })

const ArticleList = v.pipe(
  v.object({ articles: v.array(v.object(preview)), articlesCount: Count }),
  v.title('ArticleList'),
)

const paging = { limit: v.optional(v.pipe(Count, v.minValue(1), v.maxValue(1000)), 20), offset: v.optional(Count, 0) }

const reading = reader.with({ tags: ['articles'] })
const writing = member.with({ tags: ['articles'] })
const favoring = member.with({ tags: ['favorites'], guards: { article: namedArticle } })

const listArticles = reading(
  {
    op: 'listArticles',
    summary: 'List articles, the newest first',
    query: v.object({
      tag: v.optional(v.string()),
      author: v.optional(v.string()),
      favorited: v.optional(v.string()),
      ...paging,
    }),
    responses: { 200: ArticleList },
  },
  ({ user, query, reply }, { env }) => reply.ok(env.articles.list(query, user?.id)),
)

const getFeed = writing(
  {
    op: 'getFeed',
    summary: 'List the articles of those whom the user follows',
    query: v.object(paging),
    responses: { 200: ArticleList },
  },
  ({ user, query, reply }, { env }) => reply.ok(env.articles.list({ ...query, followerId: user.id }, user.id)),
)

const getArticle = reading(
  { op: 'getArticle', summary: 'Get an article', guards: { article: namedArticle }, responses: { 200: OneArticle } },
  ({ user, article, reply }, { env }) => reply.ok({ article: env.articles.view(article.id, user?.id) }),
)

const createArticle = writing(
  {
    op: 'createArticle',
    summary: 'Publish an article',
    body: jsonBody(v.object({ article: Draft })),
    responses: { 201: response(OneArticle, { description: 'The new article' }) },
  },
  ({ user, body, reply }, { env }) => {
    const id = env.articles.add(user.id, body.article)
    return reply.created({ article: env.articles.view(id, user.id) })
  },
)

const updateArticle = writing(
  {
    op: 'updateArticle',
    summary: 'Change some fields of an article',
    description: 'A new title gives the article a new slug.',
    guards: { article: namedArticle, isAuthor },
    body: jsonBody(v.object({ article: v.partial(Draft) })),
    responses: { 200: OneArticle },
  },
  ({ user, article, body, reply }, { env }) => {
    // It may have been deleted while the body was on its way.
    if (!env.articles.update(article.id, body.article)) throw notFound('article')
    return reply.ok({ article: env.articles.view(article.id, user.id) })
  },
)

const deleteArticle = writing(
  {
    op: 'deleteArticle',
    summary: 'Delete an article',
    guards: { article: namedArticle, isAuthor },
    responses: { 204: null },
  },
  ({ article, reply }, { env }) => {
    env.articles.remove(article.id)
    return reply.noContent()
  },
)

const favorite = favoring(
  { op: 'favorite', summary: 'Make an article a favorite', responses: { 200: OneArticle } },
  ({ user, article, reply }, { env }) => {
    env.articles.favorite(article.id, user.id)
    return reply.ok({ article: env.articles.view(article.id, user.id) })
  },
)

const unfavorite = favoring(
  { op: 'unfavorite', summary: 'Take an article off the favorites', responses: { 200: OneArticle } },
  ({ user, article, reply }, { env }) => {
    env.articles.unfavorite(article.id, user.id)
    return reply.ok({ article: env.articles.view(article.id, user.id) })
  },
)

const listTags = anybody(
  {
    op: 'listTags',
    summary: 'List the tags, the most used first',
    tags: ['articles'],
    responses: { 200: v.object({ tags: v.array(v.string()) }) },
  },
  ({ reply }, { env }) => reply.ok({ tags: env.articles.tags() }),
)

export const articles = new Hono<Env>()
  .get('/articles', listArticles)
  .post('/articles', createArticle)
  .get('/articles/feed', getFeed)
  .get('/articles/:slug', getArticle)
  .put('/articles/:slug', updateArticle)
  .delete('/articles/:slug', deleteArticle)
  .post('/articles/:slug/favorite', favorite)
  .delete('/articles/:slug/favorite', unfavorite)
  .get('/tags', listTags)
